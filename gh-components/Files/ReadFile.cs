using System;

namespace Dauber.Components
{
    public sealed class ReadFile : ComponentWithSettings
    {
        public ReadFile() : base(Ribbon.Files, "Read File", "Read", "8ecf62e3-d275-46e9-bf2b-25cfd47db4f9",
            "Reads a mesh, a scan or curves from a 3DM, STL, OBJ, PLY, OFF, 3MF, DXF, SVG or E57 file, or from a table of points or heights.",
            "white fill M4 2 L15 2 L20 7 L20 22 L4 22 Z; ink M4 2 L15 2 L20 7 L20 22 L4 22 Z; " +
            "grey fill M7 18 L12 8 L17 18 Z; ink thin M7 18 L12 8 L17 18 Z M9.5 13 L14.5 13 L12 18 Z") { }

        internal override Action<Run> Declare(Ports ports)
        {
            var file = ports.In(Kind.File, "File", "The file to read.");
            var settings = ports.Settings<ImportSettings>("units", "up", "fit");
            var mesh = ports.Out(Kind.Mesh, "Mesh", "Its faces, if it has any, as they are stored.");
            var curves = ports.OutCurves("Curves", "Its curves, if it has no faces.");
            var points = ports.OutList(Kind.Point, "Points", "Its points, if it has neither faces nor curves.");
            var columns = ports.Out(Kind.Integer, "Columns", "How many points a row has, if they form a grid.");
            ports.OutProblems();
            return run =>
            {
                Model model = Model.Read(file[run], settings[run], run.Context);
                run.Show(model.Report);
                if (model.Kind == "mesh")
                    mesh[run] = model.Mesh();
                else if (model.Kind == "curves")
                    curves[run] = model.Curves();
                else
                    points[run] = model.Points();
                if (model.GridSize().Columns > 0)
                    columns[run] = model.GridSize().Columns;
            };
        }
    }
}
