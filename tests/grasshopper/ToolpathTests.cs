using System;
using System.Linq;
using Dauber.Components;
using Rhino;
using Rhino.Geometry;
using RhinoMesh = Rhino.Geometry.Mesh;

namespace Dauber.Tests
{
    class ToolpathTests
    {
        /// <summary>100 mm of bead, 50 of travel, 100 of bead.</summary>
        internal static Node Make(Canvas canvas, double unit = 1) => canvas.Add<MakeToolpath>()
            .Set("Points", Shapes.Points(new double[] { 0, 0, 20, 100, 0, 20, 100, 50, 20, 0, 50, 20 }.Select(it => it / unit).ToArray()))
            .Set("Roles", "travel", "print", "travel", "perimeter");

        public void GeometryIsInTheDocumentsUnitsAndNumbersInTheirOwn()
        {
            var canvas = new Canvas(UnitSystem.Meters);
            Node make = Make(canvas, 1000).Slider("Bead Width", 30, 1, 100);
            Node curves = canvas.Add<ToolpathCurves>().Wire("Toolpath", make);
            Check.Near(200, curves.Item<double>("Length"), 1e-9);
            Check.Near(200 * 30 * 10, curves.Item<double>("Volume"), 1e-6);
            Check.Near(0.138, curves.Item<double>("Mass"), 1e-9);
            Check.Equal(2, curves.List<Curve>("Printed").Count);
            Check.Near(0.05, curves.Item<PolylineCurve>("Travel").Point(1).Y, 1e-12);
        }

        public void WhatIsTakenApartCanBePutTogether()
        {
            var canvas = new Canvas(UnitSystem.Inches);
            Node first = Make(canvas).Set("Speeds", 1.0, 2.0, 3.0, 4.0).Set("Layers", 0, 0, 1, 1), second = canvas.Add<MakeToolpath>();
            Node rows = canvas.Add<DeconstructToolpath>().Wire("Toolpath", first);
            Array.ForEach(new[] { "Points", "Speeds", "Beads", "Axes", "Layers", "Roles", "Sweep" }, port => second.Wire(port, rows));
            Check.Sequence(first.Item<Toolpath>("Toolpath").ToBytes(), second.Item<Toolpath>("Toolpath").ToBytes());
        }

        public void EventsAndHeadingsAreAdded()
        {
            var canvas = new Canvas();
            Node wait = canvas.Add<AddEvents>().Wire("Toolpath", Make(canvas)).Set("Rows", 3).Set("Amount", 2.5);
            Node stop = canvas.Add<AddEvents>().Wire("Toolpath", wait).Set("Rows", 1, 2).Choose("Event", "stop");
            Check.Sequence(new[] { "stop", "stop", "wait" }, stop.List<string>("Events"));
            Check.Equal(5, stop.Item<Toolpath>("Toolpath").Duration);
            Node aim = canvas.Add<AimNozzle>().Wire("Toolpath", stop).Set("Headings", 0.0, 0.0, 90.0, 180.0);
            Check.Equal(180, canvas.Add<DeconstructToolpath>().Wire("Toolpath", aim).List<double>("Headings")[3]);
        }

        public void BeadsHaveTheirTrueSizeAndLieOnTheSubstrate()
        {
            var canvas = new Canvas();
            Node make = Make(canvas);
            BoundingBox box = canvas.Add<ShowBeads>().Wire("Toolpath", make).Item<RhinoMesh>("Beads").GetBoundingBox(true);
            Check.Near(0, box.Min.DistanceTo(new Point3d(0, -25, 0)) + box.Max.DistanceTo(new Point3d(100, 75, 10)), 1e-9);
            Mesh tubes = make.Item<Toolpath>("Toolpath").Beads().Mesh;
            Check.That(tubes.IsClosed, "the tubes are open");
            Check.Near(0.85 * 200 * 50 * 10, tubes.Volume, 1e-6);
        }

        public void AMoveRoundTheAxisIsDrawnAsAnArc()
        {
            var canvas = new Canvas();
            Node make = canvas.Add<MakeToolpath>().Set("Points", Shapes.Points(0, 0, 500, 500, 0, 0)).Choose("Sweep", "around-y");
            var arc = canvas.Add<ToolpathCurves>().Wire("Toolpath", make).Item<PolylineCurve>("Printed");
            Check.Equal(19, arc.PointCount);
            Check.Near(500, arc.Point(9).DistanceTo(new Point3d()), 1e-9);
        }

        public void ColoursRunFromTheSlowestBeadToTheFastest()
        {
            var canvas = new Canvas();
            Node colour = canvas.Add<ColourToolpath>().Wire("Toolpath", Make(canvas).Set("Speeds", 500.0, 20.0, 500.0, 60.0));
            var legend = colour.List<System.Drawing.Color>("Colours");
            Check.Sequence(new[] { 20, 30, 40, 50, 60.0 }, colour.List<double>("Values"));
            Check.Sequence(new[] { legend[0], legend[4] }, colour.Item<RhinoMesh>("Mesh").VertexColors.Colours.Distinct());
            Check.Contains("has no slope", colour.Choose("By", "slope").Errors);
        }
    }
}
