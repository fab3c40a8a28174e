using System;
using System.Linq;
using Dauber.Components;
using Rhino;
using Rhino.Geometry;

namespace Dauber.Tests
{
    class StandingTests
    {
        public void ThePavilionInMetresRestsItsWeightOnFourFeetAndIsClosedByItsKeystone()
        {
            var canvas = new Canvas(UnitSystem.Meters);
            Node divided = ShellTests.Divided(canvas, ShellTests.Hung(canvas, 2.5));
            Node path = canvas.Add<CorrectPath>().Wire("Mould", divided, "Moulds");
            Node stood = canvas.Add<StandShell>().Wire("Moulds", divided, "Moulds").Wire("Toolpaths", path, "Toolpath");
            Check.That(stood.Item<bool>("Stands") && stood.Item<double>("Friction Needed") <= 0.6, stood.Warnings);
            Check.Equal(4, stood.List<Point3d>("Feet").Count(foot => Math.Abs(Math.Abs(foot.X - 1.25) - 1.25) < 0.02));
            string total = canvas.Add<PanelSchedule>().Wire("Toolpaths", path, "Toolpath").Item<string>("Schedule").TrimEnd().Split('\n').Last();
            double weight = 9.81 * double.Parse(total.Split(',')[7], System.Globalization.CultureInfo.InvariantCulture);
            Check.That(Math.Abs(stood.List<Vector3d>("Reactions").Sum(force => force.Z) - weight) < 1, "the reactions are the weight");
            Check.Equal(0, stood.List<int>("Order").Last());
            Check.Equal(0, stood.Tree<int>("Propped").Last().Count);

            stood.Set("Load Points", new Point3d(1.25, 0.1, 0.2)).Set("Forces", new Vector3d(0, 0, -50000));
            Check.That(!stood.Item<bool>("Stands") && stood.Warnings.Contains("cannot stand"), stood.Warnings);
            Node stray = canvas.Add<OrientOnPinBed>().Set("Surface", Shapes.Grid(3, (u, v) => new Point3d(u / 2, v / 2, 0)));
            Node wrong = canvas.Add<StandShell>().Wire("Moulds", stray, "Mould").Wire("Toolpaths", path, "Toolpath");
            Check.That(wrong.Errors.Contains("straight from Divide Shell"), wrong.Errors);
        }
    }
}
