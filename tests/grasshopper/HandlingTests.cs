using System;
using System.IO;
using System.Linq;
using Dauber.Components;
using Grasshopper.Kernel;
using Grasshopper.Kernel.Parameters;
using Grasshopper.Kernel.Undo.Actions;
using Rhino;
using Rhino.DocObjects;
using Rhino.Geometry;

namespace Dauber.Tests
{
    /// <summary>What the mouse does: picking, undoing, and finding a component on the tab.</summary>
    class HandlingTests
    {
        readonly Canvas canvas = new Canvas(UnitSystem.Centimeters);

        static Guid Model(GeometryBase geometry, Guid? replacing = null)
        {
            Guid id = replacing ?? Guid.NewGuid();
            RhinoDoc.ActiveDoc.Objects.Modelled[id] = new RhinoObject(geometry);
            return id;
        }

        static double Depth(Node measure) => measure.Set("Points", Shapes.Points(1, 50, 50)).Item<double>("Distances");

        public void SetOneFollowsTheObjectThroughEditsAndSaving()
        {
            Guid id = Model(Shapes.Box(100, 100, 100));
            Node offset = canvas.Add<MeasureVolume>();
            offset.Input("Volume").Prompt(several: false);
            Check.Near(10, Depth(offset), 1e-9);

            Model(Shapes.Box(1.5, 100, 100), id);
            var watching = new GH_GuidTable();
            offset.Input("Volume").RegisterRemoteIDs(watching);
            ((GH_ActiveObject)watching.Watched.Single(it => it.Key == id).Value).Expire();
            Check.Near(5, Depth(offset), 1e-9);

            offset.SetTree("Points");
            RhinoDoc model = RhinoDoc.ActiveDoc;
            Node reopened = canvas.Reopened().Find<MeasureVolume>();
            Check.Contains("its object is not in this Rhino document. Open the model", reopened.Errors);
            RhinoDoc.ActiveDoc = model;
            reopened.Input("Volume").Expire();
            Check.Near(5, Depth(reopened), 1e-9);
            reopened.Internalise("Volume");
            model.Objects.Modelled.Clear();
            Check.Near(5, Depth(reopened), 1e-9);
        }

        public void SetMultipleTakesSurfacesAndBodiesAndCancellingChangesNothing()
        {
            Model(Shapes.Dome(50, 0).ToBrep());
            Model(Shapes.Grid(4, (u, v) => new Point3d(60 * u, 60 * v, 0)));
            Model(Shapes.Circle(0, 0, 0, 1));
            Node bed = canvas.Add<OrientOnPinBed>(), wrap = canvas.Add<WrapPattern>();
            bed.Input("Surface").Prompt(several: true);
            Check.Sequence(new[] { 250000.0, 360000 }, bed.List<Mould>("Mould").Select(mould => Math.Round(mould.Mesh.Area)));
            RhinoDoc.ActiveDoc.Objects.Modelled.Clear();
            bed.Input("Surface").Prompt(several: true);
            Check.Equal(2, bed.Input("Surface").Typed.Items.Count());
            Model(Shapes.Grid(24, (u, v) => MandrelTests.Round(u, 60 * v, 10)));
            wrap.Input("Mandrel").Prompt(several: false);
            Check.Equal(1, wrap.List<Curve>("Strokes").Count);
            canvas.Add<CorrectPath>().Input("Mould").Prompt(several: false);
            Check.Contains("A Mould cannot be picked", RhinoApp.LastLine);
        }

        public void AMachineIsPickedAsAFileAndEveryPathHasAPicker()
        {
            string file = Path.Combine(Checkout.Scratch("picked"), "mine.json");
            File.WriteAllText(file, Machine.Named("gantry-grbl").ToJson());
            Rhino.UI.OpenFileDialog.Answer = new[] { file };
            Node emit = canvas.Add<EmitCode>().Wire("Toolpath", ToolpathTests.Make(canvas, 10));
            emit.Input("Machine").Prompt(several: false);
            Check.Contains("gantry-grbl", emit.Item<Program>("Program").Text());
            var paths = Canvas.Catalogue.OfType<Component>().Where(it => !it.Obsolete).SelectMany(it => it.Inputs).Where(input => input.Description.Contains("A full path")).ToList();
            Check.That(paths.Count >= 10 && paths.All(input => input is Param_FilePath), "a path has no picker");
        }

        public void EveryVolumeInputTakesABrep()
        {
            Node cut = canvas.Add<CombineVolumes>().Set("Volume", Shapes.Box(100, 100, 100)).Set("Others", Shapes.Box(0.5, 100, 100)).Choose("Operation", "difference");
            Check.Near(5, Depth(canvas.Add<MeasureVolume>().Wire("Volume", cut)), 1e-9);
            Node cells = canvas.Add<DivideIntoCells>().Set("Volume", Shapes.Box(8, 4, 4)).Set("Cell Size", 40.0).Set("Cell Height", 20.0);
            Check.Equal(4, cells.List<Point3d>("Centres").Count);
        }

        public void OneUndoTakesAComponentWithItsValueListsAndRedoWiresThemAgain()
        {
            foreach (bool recordedFirst in new[] { true, false })
            {
                GH_Document document = new Canvas().Document;
                var emit = new ReadFile();
                Action record = () => document.UndoServer.Record(new GH_AddObjectAction(emit)), add = () => document.AddObject(emit, false);
                (recordedFirst ? record + add : add + record)();
                document.Idle();
                Check.Equal(3, document.Placed.Count);
                document.UndoServer.PerformUndo();
                Check.Equal(0, document.Placed.Count);
                document.UndoServer.PerformRedo();
                document.Idle();
                Check.Equal(3, document.Placed.Count);
                Check.Equal(2, document.Placed.OfType<ReadFile>().Single().Inputs.Sum(input => input.SourceCount));
            }
        }

        public void OneUndoTakesAPortFromTheMenuWithItsValueList()
        {
            Node path = canvas.Add<CorrectPath>().Slider("Seam", 0.5, 0, 1);
            int placed = canvas.Document.Placed.Count, ports = path.Component.Inputs.Count;
            Check.Equal(1, path.TogglePort("Lift").Input("Lift").SourceCount);
            canvas.Document.UndoServer.PerformUndo();
            Check.Sequence(new[] { placed, ports }, new[] { canvas.Document.Placed.Count, path.Component.Inputs.Count });
            path.TogglePort("Seam");
            canvas.Document.UndoServer.PerformUndo();
            Check.Equal(1, path.Input("Seam").SourceCount);
        }

        public void EachPanelShowsItsMainPathFirstAndTheRestBehindIt()
        {
            var shown = Canvas.Catalogue.Where(item => !item.Exposure.HasFlag(GH_Exposure.obscure)).OrderBy(item => item.Exposure).ToLookup(item => item.SubCategory);
            Check.Equal(Enum.GetValues(typeof(Ribbon)).Length, shown.Count);
            Check.That(shown.All(panel => panel.Count() <= 5), "a panel shows more than five");
            Check.Sequence(new[] { "Orient on Pin Bed", "Panel Pattern", "Carry Curves", "Correct Path" }, shown[Ribbon.Mould.Title()].Select(item => item.Name));
        }
    }
}
