using System;
using System.Collections.Generic;
using System.Linq;
using System.Threading;

namespace Dauber.Tests
{
    class ContextTests
    {
        sealed class Listener : IProgress<ProgressReport>
        {
            public Action<ProgressReport> Heard;

            public void Report(ProgressReport progress) => Heard(progress);
        }

        static Surface Fit(Context context)
        {
            var random = new Random(1);
            var plan = Enumerable.Range(0, 600).Select(_ => new Xyz(1000 * random.NextDouble(), 1000 * random.NextDouble(), 0));
            return Surface.FromPoints(plan.Select(it => new Xyz(it.X, it.Y, it.X * it.Y / 5000)).ToArray(), null, context);
        }

        static Context Telling(Action<ProgressReport> heard, CancellationToken cancellation = default(CancellationToken)) =>
            new Context(cancellation, new Listener { Heard = heard }, threads: 2);

        public void ProgressIsToldAndACollectionMeanwhileIsSafe()
        {
            var heard = new List<ProgressReport>();
            Fit(Telling(progress =>
            {
                heard.Add(progress);
                GC.Collect();
                GC.WaitForPendingFinalizers();
            }));
            Check.That(heard.Count > 0 && heard.All(it => it.Stage != "" && it.Share >= 0 && it.Share <= 1), $"{heard.Count} reports");
        }

        public void ATokenCancelsBeforeAndDuringACall()
        {
            Check.Throws<OperationCanceledException>(() => Fit(new CancellationToken(true)));
            var source = new CancellationTokenSource();
            Check.Equal(source.Token, Check.Throws<OperationCanceledException>(() => Fit(Telling(_ => source.Cancel(), source.Token))).CancellationToken);
        }

        public void WorkPastTheMemoryBudgetIsRefused()
        {
            const string job = "{\"workflow\": \"sleeve\", \"length\": 200}";
            var refusal = Check.Throws<DauberException>(() => Outcome.RunJob(job, ".", new Context().WithMemory(20)));
            Check.Equal(Status.TooLarge, refusal.Status);
            Check.Contains("budget of 20 MB", refusal.Message);
            Check.Contains("from 16", Check.Throws<DauberException>(() => new Context().WithMemory(1)).Message);
        }

        public void AnExceptionInTheListenerComesOutOfTheCall() =>
            Check.Throws<DivideByZeroException>(() => Fit(Telling(_ => { throw new DivideByZeroException(); })));
    }
}
