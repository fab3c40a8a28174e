using System;
using System.Linq;
using Dauber.Components;
using Rhino;
using Rhino.Geometry;

namespace Dauber.Tests
{
    /// <summary>Rhino's geometry on its way in, and Dauber's values in the viewport and in files.</summary>
    class ValueTests
    {
        static Surface Converted(GeometryBase geometry, UnitSystem units = UnitSystem.Millimeters) =>
            ComponentTests.Pass(new Canvas(units), Kind.Value<Surface>()).Set("In", geometry).Item<Surface>("Out");

        static NurbsSurface Sheet() => Shapes.Bezier(1, (u, v) => new Point3d(200 * u, 100 * v, 0));

        public void ASurfaceArrivesExactlyInAnyUnit()
        {
            Surface dome = Converted(Shapes.Dome(1, 0.1), UnitSystem.Meters);
            Check.That(!dome.IsMesh, "it was meshed");
            Check.Near(100, dome.At(new[] { 0.5, 0.5 }).Points[0].Z, 1e-9);
            Check.Near(500, dome.At(new[] { 1, 0.5 }).Points[0].X, 1e-9);
        }

        public void TrimsAndAFlippedFaceAreKept()
        {
            foreach (bool flipped in new[] { false, true })
            {
                var face = new BrepFace(Sheet(), Shapes.Polyline(0, 0, 0, 0.5, 0, 0, 0.5, 1, 0, 0, 1, 0, 0, 0, 0), Shapes.Circle(0.25, 0.5, 0, 0.2));
                face.OrientationIsReversed = flipped;
                Surface trimmed = Converted(new Brep(face));
                Check.Near(100 * 100 - Math.PI * 40 * 20, trimmed.Tessellate(0.01).Area, 3);
                Check.Near(100, trimmed.Tessellate(0.01).Bounds().Most.X, 1e-6);
                Check.Near(flipped ? -1 : 1, trimmed.At(new[] { 0.02, 0.02 }).Normals[0].Z, 1e-12);
            }
        }

        public void BrepsAndSubDsAreMeshed()
        {
            foreach (GeometryBase solid in new GeometryBase[] { Shapes.Box(1, 2, 3), new SubD(Shapes.Box(1, 2, 3)) })
                Check.Near(6000, Converted(solid, UnitSystem.Centimeters).Tessellate(1).Volume, 1e-9);
        }

        public void ACurveIsFollowedCloselyInAnyUnit()
        {
            Node pass = ComponentTests.Pass(new Canvas(UnitSystem.Meters), Kind.Curve).Set("In", Shapes.Circle(0, 0, 0, 0.1));
            int chords = pass.Item<PolylineCurve>("Out").PointCount - 1;
            Check.That(100 * (1 - Math.Cos(Math.PI / chords)) <= 0.005, $"{chords} chords");
        }

        public void APlaneComesBackAsItWentIn()
        {
            var plane = new Plane(new Point3d(1, 2, 3), new Vector3d(0, 1, 0), new Vector3d(0, 0, 1));
            Check.Equal(plane, ComponentTests.Pass(new Canvas(UnitSystem.Meters), Kind.Plane).Set("In", plane).Item<Plane>("Out"));
        }

        public void ASliderOnAnotherInputConvertsNothingAgain()
        {
            var seen = new System.Collections.Generic.HashSet<Handle>();
            Node probe = ComponentTests.Place(new Canvas(), ports =>
            {
                var mesh = ports.In(Kind.Mesh, "Mesh", "Any.");
                var surface = ports.In(Kind.Value<Surface>(), "Surface", "Any.");
                ports.In(Kind.Number("mm"), "Size", "Any.");
                return run => seen.UnionWith(new Handle[] { mesh[run], surface[run] });
            });
            Check.Equal("", probe.Set("Mesh", Shapes.Box(1, 1, 1)).Set("Surface", Sheet()).Slider("Size", 1, 0, 9).Errors);
            Check.Equal("", probe.Drag("Size", 2).Errors);
            Check.Equal(2, seen.Count);
        }

        public void AValueOfAnotherTypeIsRefusedByName()
        {
            var canvas = new Canvas();
            Node surface = ComponentTests.Pass(canvas, Kind.Value<Surface>()).Set("In", Sheet());
            Check.Contains("needs a Toolpath, but is given a Surface", canvas.Add<ShowBeads>().Wire("Toolpath", surface, "Out").Errors);
            Check.Contains("must be a Mesh, Surface, Brep or SubD", surface.Set("In", Shapes.Circle(0, 0, 0, 1)).Errors);
        }

        public void AToolpathPreviewsWithItsTravelAndBakesWithout()
        {
            Node make = ToolpathTests.Make(new Canvas(UnitSystem.Centimeters), 10);
            Check.Equal(3, make.Preview("Toolpath").Count);
            Check.Sequence(new[] { 10.0, 10.0 }, make.Bake("Toolpath").Select(curve => curve.GetBoundingBox(true).Max.X));
            Check.Equal("Toolpath of 4 rows, 0.2 m printed in 3 s", make.Output("Toolpath").Data.Items.Single().ToString());
        }

        public void AnInternalisedValueOutlivesItsSourceAndTheFile()
        {
            var canvas = new Canvas();
            Node make = ToolpathTests.Make(canvas);
            canvas.Add<ToolpathCurves>().Wire("Toolpath", make).Internalise("Toolpath");
            canvas.Document.Remove(make.Component);
            Check.Equal(200, canvas.Reopened().Reopened().Find<ToolpathCurves>().Item<double>("Length"));
        }

        public void AValueWithNoBytesOfItsOwnIsSavedAsItsRecipe()
        {
            var canvas = new Canvas();
            Surface fitted = Surface.FromMesh(Converted(Shapes.Dome(1000, 100)).Tessellate(0.5));
            canvas.Place(new SurfaceParam()).PersistentData.Append(new DauberGoo(fitted));
            var goo = (DauberGoo)canvas.Reopened().Document.Placed.OfType<SurfaceParam>().Single().Typed.Items.Single();
            Check.Sequence(fitted.Tessellate(1).Vertices(), goo.As<Surface>().Tessellate(1).Vertices());
        }

        public void ValuesSavedInFormatOneStillOpen()
        {
            Canvas canvas = Ghx.Open(System.IO.Path.Combine(Checkout.Root, "tests/grasshopper/saved/format-1.ghx"));
            var saved = canvas.Document.Placed.OfType<Param>().Select(param => (DauberGoo)param.Typed.Items.Single()).ToList();
            Check.Near(200, saved[0].As<Toolpath>().PrintedLength, 1e-9);
            Check.Sequence(new[] { EventKind.Wait }, saved[0].As<Toolpath>().Events().Kinds);
            Check.Near(45, saved[1].As<Surface>().Closest(new[] { new Xyz(15, 15, 15) }).Slopes[0], 1e-6);
        }

        public void WhatANewerVersionSavedIsExplainedAndWrittenBackUnharmed()
        {
            var canvas = new Canvas();
            Toolpath toolpath = ToolpathTests.Make(new Canvas()).Item<Toolpath>("Toolpath");
            canvas.Add<ToolpathCurves>().Set("Toolpath", new DauberGoo(toolpath));
            const string Saved = "\"DauberType\" type_name=\"gh_string\" type_code=\"10\">";
            Canvas older = canvas.Reopened(text => text.Replace(Saved + "Toolpath", Saved + "Future"));
            Check.Contains("A newer Dauber saved this Future", older.Find<ToolpathCurves>().Errors);
            Check.Equal(200, older.Reopened(text => text.Replace(Saved + "Future", Saved + "Toolpath")).Find<ToolpathCurves>().Item<double>("Length"));
        }
    }
}
