using System.IO;
using System.Linq;
using System.Text;

namespace Dauber.Tests
{
    class FilesTests
    {
        static Model Parse(string name, string text, ImportSettings settings = null) =>
            Model.Parse(Encoding.Unicode.GetBytes(text), name, settings);

        public void AFileWithAnAccentInItsNameIsReadScaledAndTurned()
        {
            string path = Path.Combine(Checkout.Scratch("files"), "Façade é.OBJ");
            File.WriteAllText(path, "v 0 0 0\nv 2 0 0\nv 0 1 0\nf 1 2 3\n");
            Check.Contains("--units m", Model.Read(path).Report.Findings.Single(it => it.Code == "units-metres").Message);
            Model model = Model.Read(path, new ImportSettings { Units = Units.Metres, Up = Up.Y });
            Check.Equal("mesh", model.Kind);
            Check.Equal(1e6, model.Mesh().Area);
            Check.Equal(1000, model.Bounds().Most.Z);
            Check.Equal(1000, model.ParseBeside(Encoding.ASCII.GetBytes("0 0 0\n0 1 0"), "path.xyz").Curves().ToArrays()[0][1].Z);
        }

        public void OneRhinoFileGivesTheSurfaceAndThePath()
        {
            string path = Path.Combine(Checkout.Root, "examples", "roof.3dm");
            Model roof = Model.Read(path, new ImportSettings { Select = "Roof" });
            Check.That(roof.IsExact && !roof.Surface().IsMesh, "the one face is not exact");
            Check.Sequence(new[] { "Roof", "Joints", "Path" }, roof.Names().Take(3));
            Check.Equal(2, roof.ParseSelectedBeside(File.ReadAllBytes(path), path, "Path").Curves().ToArrays().Length);
        }

        public void AHeightMatrixGivesItsPointsAndItsGrid()
        {
            Model model = Parse("heights.csv", ";0;50;100\r\n0;1;2;3\r\n30;4;5;6,5\r\n");
            Check.Equal(3, model.GridSize().Columns);
            Check.Equal(2, model.GridSize().Rows);
            Check.Equal(6.5, model.Points()[5].Z);
            Check.Fails(Status.Geometry, "no faces", () => model.Mesh());
        }

        public void DamageIsNamedWithItsFileAndLine()
        {
            Check.Fails(Status.Format, "scan.csv: line 3, column 2", () => Parse("scan.csv", "x,y,z\n1,2,3\n4,five,6"));
            Check.Fails(Status.File, "no such file", () => Model.Read(Path.Combine(Checkout.Scratch("files"), "missing.stl")));
        }

        public void ARepairedMeshIsClosedAndReadsBackFromStl()
        {
            Xyz[] corners = { new Xyz(0, 0, 0), new Xyz(30, 0, 0), new Xyz(0, 30, 0), new Xyz(0, 0, 30) };
            Repaired repaired = Mesh.Create(corners, new[] { 0, 1, 2, 0, 1, 3, 0, 3, 2, 1, 2, 3, 2, 3, 1 }).Repair();
            Check.Sequence(new[] { "mesh-doubled", "mesh-flipped" }, repaired.Report.Findings.Select(it => it.Code));
            Check.Near(4500, Model.Parse(repaired.Mesh.ToStl(), "a.stl").Mesh().Volume, 1e-9);
        }

        public void APreviewKeepsItsTitleAsText()
        {
            Xyz[] tips = { new Xyz(0, 0, 20), new Xyz(100, 0, 20) };
            Toolpath toolpath = Toolpath.Create(tips, null, new[] { 50.0 }, null, null, null, Sweep.Straight);
            Check.Contains("<title>é &lt;b></title>", Encoding.UTF8.GetString(Library.PreviewHtml("é <b>", toolpath, null, null, null)));
        }
    }
}
