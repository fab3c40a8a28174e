using System;

namespace Dauber.Components
{
    public sealed class ReadLayers : ComponentWithSettings
    {
        public ReadLayers() : base(Ribbon.Files, "Read Layers", "Layers", "1327b1b1-b867-4a2f-95cc-26cd7f4a4f7c",
            "Reads the layers or objects that you name from a 3DM, DXF, SVG or E57 file, without opening it in Rhino.",
            "grey fill M12 11 L22 16 L12 21 L2 16 Z; ink thin M12 11 L22 16 L12 21 L2 16 Z; " +
            "white fill M12 3 L22 8 L12 13 L2 8 Z; ink M12 3 L22 8 L12 13 L2 8 Z") { }

        internal override Action<Run> Declare(Ports ports)
        {
            var file = ports.In(Kind.File, "File", "The file to read.");
            var settings = ports.Settings<ImportSettings>("select", "units", "up", "fit");
            var surface = ports.Out(Kind.Value<Surface>(), "Surface", "The faces that are selected, if there are any.");
            var exact = ports.Out(Kind.Switch, "Exact", "Whether that is one face with its trims, and not a mesh.");
            var curves = ports.OutCurves("Curves", "The curves that are selected, if no faces are.");
            var points = ports.OutList(Kind.Point, "Points", "The points that are selected, if neither faces nor curves are.");
            var names = ports.OutList(Kind.Text, "Names", "Every layer, block and object that Select can choose.");
            ports.OutProblems();
            return run =>
            {
                Model model = Model.Read(file[run], settings[run], run.Context);
                run.Show(model.Report);
                names[run] = model.Names();
                exact[run] = model.IsExact;
                if (model.Kind == "mesh")
                    surface[run] = model.Surface(null, run.Context);
                else if (model.Kind == "curves")
                    curves[run] = model.Curves();
                else
                    points[run] = model.Points();
            };
        }
    }
}
