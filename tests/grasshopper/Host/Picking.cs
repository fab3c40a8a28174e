using System;
using System.Linq;
using Rhino.Commands;
using Rhino.DocObjects;
using Rhino.Geometry;

namespace Rhino.Commands
{
    public enum Result { Success = 0, Cancel = 1 }
}

namespace Rhino.DocObjects
{
    [Flags]
    public enum ObjectType { Brep = 16, Mesh = 32, SubD = 262144, Extrusion = 1073741824 }

    public class RhinoObject
    {
        internal RhinoObject(GeometryBase geometry) { Geometry = geometry; }

        public GeometryBase Geometry { get; }
        internal ObjectType Kind => Geometry is Brep ? ObjectType.Brep : Geometry is Mesh ? ObjectType.Mesh : Geometry is SubD ? ObjectType.SubD : 0;
    }

    public class ObjRef
    {
        public ObjRef(Guid id) { ObjectId = id; }

        public Guid ObjectId { get; }
    }
}

namespace Rhino.Input
{
    /// <summary>The user picks every object of the document that the filter lets through, and cancels if there is none.</summary>
    public static class RhinoGet
    {
        public static Result GetOneObject(string prompt, bool acceptNothing, ObjectType filter, out ObjRef rhObject)
        {
            Result result = GetMultipleObjects(prompt, acceptNothing, filter, out ObjRef[] all);
            rhObject = all?[0];
            return result;
        }

        public static Result GetMultipleObjects(string prompt, bool acceptNothing, ObjectType filter, out ObjRef[] rhObjects)
        {
            ObjRef[] fitting = RhinoDoc.ActiveDoc.Objects.Modelled.Where(it => (it.Value.Kind & filter) != 0).Select(it => new ObjRef(it.Key)).ToArray();
            rhObjects = fitting.Length > 0 ? fitting : null;
            return rhObjects == null ? Result.Cancel : Result.Success;
        }
    }
}

namespace Rhino.UI
{
    public class OpenFileDialog
    {
        /// <summary>What the user will choose.</summary>
        internal static string[] Answer { get; set; } = new string[0];

        public string Title { get; set; }
        public string Filter { get; set; }
        public bool MultiSelect { get; set; }
        public string FileName => Answer[0];
        public string[] FileNames => Answer;
        public bool ShowOpenDialog() => Answer.Length > 0;
    }
}
