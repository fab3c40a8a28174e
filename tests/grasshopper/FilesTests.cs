using System.IO;
using Dauber.Components;
using Rhino;
using Rhino.Geometry;
using RhinoMesh = Rhino.Geometry.Mesh;

namespace Dauber.Tests
{
    class FilesTests
    {
        const string Corners = "v 0 0 0\nv 3 0 0\nv 0 3 0\nv 0 0 3\n";

        static Node Read(Canvas canvas, string name, string text)
        {
            string path = Path.Combine(Checkout.Scratch("files"), name);
            File.WriteAllText(path, text);
            return canvas.Add<ReadFile>().Set("File", path);
        }

        public void AFileInMetresIsHintedAtAndArrivesInTheDocumentsUnits()
        {
            Node read = Read(new Canvas(UnitSystem.Centimeters), "roof.obj", Corners + "f 1 2 3\n");
            Check.Contains("metres", read.Warnings);
            read.Choose("Units", "m");
            Check.Equal("", read.Warnings);
            Check.Near(300, read.Item<RhinoMesh>("Mesh").GetBoundingBox(true).Max.X, 1e-9);
        }

        public void CurvesAndGridsHaveOutputsOfTheirOwn()
        {
            var canvas = new Canvas();
            Check.Equal(2, Read(canvas, "path.obj", Corners + "l 1 2\nl 3 4\n").List<Curve>("Curves").Count);
            Node matrix = Read(canvas, "heights.csv", ",0,50,100\n0,1,2,3\n30,4,5,6\n");
            Check.Equal(3, matrix.Item<int>("Columns"));
            Check.Equal(new Point3d(30, 100, 6), matrix.List<Point3d>("Points")[5]);
            Check.Contains("line 2", Read(canvas, "scan.xyz", "1 2 3\n4 five 6\n7 8 9\n").Errors);
        }

        public void LayersOfARhinoFileGiveAnExactSurfaceAndCurves()
        {
            var canvas = new Canvas(UnitSystem.Centimeters);
            string path = Path.Combine(Checkout.Root, "examples", "roof.3dm");
            Node roof = canvas.Add<ReadLayers>().Set("File", path).Set("Select", "Roof");
            Check.Equal(true, roof.Item<bool>("Exact"));
            Check.Equal(false, roof.Item<Surface>("Surface").IsMesh);
            Check.Equal("Joints", roof.List<string>("Names")[1]);
            Node joints = canvas.Add<ReadLayers>().Set("File", path).Set("Select", "Joints");
            Check.Near(90, joints.List<Curve>("Curves")[0].GetBoundingBox(true).Min.X, 1e-9);
            Check.Contains("did you mean", canvas.Add<ReadLayers>().Set("File", path).Set("Select", "Joint").Errors);
        }

        public void RepairSaysWhatItDidAndWhere()
        {
            var canvas = new Canvas();
            Node read = Read(canvas, "solid.obj", Corners + "f 1 2 3\nf 1 2 4\nf 1 4 3\nf 2 3 4\n");
            Node repair = canvas.Add<RepairMesh>().Wire("Mesh", read, "Mesh");
            Check.Equal(true, repair.Item<bool>("Closed"));
            Check.Contains("turned", repair.Remarks);
            Check.Equal(new Point3d(1, 1, 0), repair.Item<Point3d>("Places"));
        }

        public void APreviewIsSavedOnlyWhenAskedAndNeverOverAnotherKindOfFile()
        {
            var canvas = new Canvas();
            string path = Path.Combine(Checkout.Scratch("files"), "wall.ngc");
            Node save = canvas.Add<SavePreview>().Wire("Toolpath", ToolpathTests.Make(canvas)).Set("File", path);
            Check.Contains("Set Save", save.Remarks);
            Check.That(!File.Exists(path + ".html"), "the page was written unasked");
            Check.Equal(path + ".html", save.Toggle("Save", true).Item<string>("Saved"));
            Check.Contains("<title>wall.ngc</title>", File.ReadAllText(path + ".html"));
        }

        public void AFileOfTheUsersIsKeptWithAWarning()
        {
            var canvas = new Canvas();
            string folder = Checkout.Scratch("kept");
            Node toolpath = ToolpathTests.Make(canvas);
            File.WriteAllText(Path.Combine(folder, "wall.html"), "mine");
            File.WriteAllText(Path.Combine(folder, "program.ngc"), "mine too");
            Node page = canvas.Add<SavePreview>().Wire("Toolpath", toolpath).Set("File", Path.Combine(folder, "wall"));
            Check.Contains("kept-1-wall.html", page.Toggle("Save", true).Warnings);
            Node program = canvas.Add<SaveProgram>().Wire("Program", canvas.Add<EmitCode>().Wire("Toolpath", toolpath).Panel("Machine", "gantry-linuxcnc"));
            Check.Contains("kept-2-program.ngc", program.Set("Folder", folder).Toggle("Save", true).Warnings);
            Check.Equal("mine", File.ReadAllText(Path.Combine(folder, "kept-1-wall.html")));
            Check.Equal("mine too", File.ReadAllText(Path.Combine(folder, "kept-2-program.ngc")));
        }

        public void TheMemoryBudgetHoldsForTheComponentsAfterIt()
        {
            var canvas = new Canvas();
            Node budget = canvas.Add<MemoryBudget>().Set("Memory", 5.0);
            Check.Contains("from 16", budget.Errors);
            Check.Equal("", budget.Set("Memory", 20.0).Errors);
            string refusal = canvas.Add<MakeSleeve>().Set("Length", 200.0).Errors;
            Check.Equal("", budget.Set("Memory", 0.0).Errors);
            Check.Contains("budget of 20 MB", refusal);
            Check.Equal("", canvas.Add<MakeSleeve>().Set("Length", 200.0).Errors);
        }
    }
}
