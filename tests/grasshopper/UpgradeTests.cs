using System.IO;
using System.IO.Compression;
using System.Linq;
using Dauber.Components;
using Grasshopper.Kernel;
using Grasshopper.Kernel.Parameters;

namespace Dauber.Tests
{
    /// <summary>Definitions that were saved with the first release.</summary>
    class UpgradeTests
    {
        static Canvas Released(string name)
        {
            using (var file = File.OpenRead(Path.Combine(Checkout.Root, $"tests/grasshopper/saved/first-release-{name}.ghx.gz")))
            using (var text = new StreamReader(new GZipStream(file, CompressionMode.Decompress)))
                return Ghx.Read(text.ReadToEnd(), Path.Combine(Checkout.Root, $"examples/grasshopper/{name}.ghx"));
        }

        static Canvas Upgraded(Canvas canvas)
        {
            canvas.Document.Placed.OfType<Retired>().ToList().ForEach(retired => canvas.Upgrade(retired));
            return canvas.Reopened();
        }

        static string[] Wires(Canvas canvas) => canvas.Document.WithPorts.OfType<StandInParam>()
            .SelectMany(to => to.Wires.Select(from => $"{from.Owner?.Name} {from.Name} to {to.Owner?.Name} {to.Name}")).OrderBy(wire => wire).ToArray();

        public void EveryExampleOpensAndKeepsItsWiresThroughAnUpgrade()
        {
            foreach (string name in new[] { "panel", "shell", "mandrel", "sleeve", "lattice" })
            {
                Canvas canvas = Released(name);
                string[] wires = Wires(canvas);
                Check.That(wires.Length > 10 && canvas.Nodes.Any(node => node.Component.Obsolete), $"{name} has little to upgrade");
                Check.Sequence(wires, Wires(canvas.Reopened()));
                Canvas upgraded = Upgraded(canvas);
                Check.Sequence(wires, Wires(upgraded));
                Check.Equal(false, upgraded.Nodes.Any(node => node.Component.Obsolete));
            }
        }

        public void AnExampleGivesTheSameProgramBeforeAndAfter()
        {
            Canvas canvas = Released("panel");
            string before = canvas.Find<EmitCode1>().Item<Program>("Program").Text();
            Check.Equal(before, Upgraded(canvas).Find<EmitCode>().Item<Program>("Program").Text());
        }

        public void WhatWasTypedInStaysAndTheDefaultsGiveWayToATool()
        {
            var canvas = new Canvas();
            Node old = canvas.Add<MakeToolpath1>().Set("Points", Shapes.Points(0, 0, 0, 9, 0, 0)).Set("Standoff", 7.0).Panel("More", "density = 900")
                .Wire("More", canvas.Add<MakeTool>().Set("Bead Width", 30.0).Set("Standoff", 9.0), "Tool");
            var names = new[] { "bead_width", "standoff", "density" };
            Check.Sequence(new double?[] { 30, 7, 900 }, names.Select(old.Item<Toolpath>("Toolpath").Setting));
            var upgraded = new Node(canvas, canvas.Upgrade(old.Component));
            Check.Sequence(new double?[] { 30, 7, 900 }, names.Select(upgraded.Item<Toolpath>("Toolpath").Setting));
        }

        public void APathGainsAPickerAndKeepsItsDataAndOptions()
        {
            var canvas = new Canvas();
            Node old = canvas.Add<ReadFile1>().SetTree("File", new[] { "a.stl" }, new[] { "b.stl", "c.stl" });
            old.Input("File").DataMapping = GH_DataMapping.Flatten;
            StandInParam file = new Node(canvas, canvas.Upgrade(old.Component)).Input("File");
            Check.That(file is Param_FilePath && file.DataMapping == GH_DataMapping.Flatten, "it has no picker, or is no longer flattened");
            Check.Sequence(new[] { "a.stl", "b.stl c.stl" }, file.Typed.Select(branch => string.Join(" ", branch.Value)));
        }
    }
}
