using System;
using System.Collections;
using System.Collections.Generic;
using System.Linq;
using Grasshopper.Kernel;
using Rhino;
using Rhino.Commands;
using Rhino.DocObjects;
using Rhino.Input;

namespace Dauber.Components
{
    /// <summary>Where a parameter's value can be picked.</summary>
    enum Picked { Nowhere, InRhino, FromFiles }

    // Set one and Set multiple. What is picked in Rhino stays a reference, so the definition follows edits to it.
    partial class Param
    {
        const ObjectType Shapes = ObjectType.Brep | ObjectType.Extrusion | ObjectType.Mesh | ObjectType.SubD;

        public override void RegisterRemoteIDs(GH_GuidTable table)
        {
            base.RegisterRemoteIDs(table);
            foreach (DauberGoo goo in PersistentData.AllData(true).OfType<DauberGoo>().Where(it => it.RhinoObject != null && SourceCount == 0))
                table.Add(goo.RhinoObject.Value, this);
        }

        protected sealed override GH_GetterResult Prompt_Singular(ref DauberGoo value)
        {
            List<DauberGoo> picked = Pick(several: false);
            value = picked?[0] ?? value;
            return picked == null ? GH_GetterResult.cancel : GH_GetterResult.success;
        }

        protected sealed override GH_GetterResult Prompt_Plural(ref List<DauberGoo> values)
        {
            List<DauberGoo> picked = Pick(several: true);
            values = picked ?? values;
            return picked == null ? GH_GetterResult.cancel : GH_GetterResult.success;
        }

        protected sealed override void OnVolatileDataCollected()
        {
            base.OnVolatileDataCollected();
            foreach (IList items in VolatileData.Paths.Select(path => VolatileData.get_Branch(path)))
                for (int index = 0; index < items.Count; index++)
                    if ((items[index] as DauberGoo)?.RhinoObject is Guid id)
                        items[index] = Loaded(id);
        }

        DauberGoo Loaded(Guid id)
        {
            RhinoObject found = RhinoDoc.ActiveDoc?.Objects.FindId(id);
            if (found == null)
                AddRuntimeMessage(GH_RuntimeMessageLevel.Error, $"{Name}: its object is not in this Rhino document. Open the model, or right-click and set it again.");
            return found == null ? null : PreferredCast(found.Geometry);
        }

        /// <summary>Null if nothing was picked, or if something that was cannot serve.</summary>
        List<DauberGoo> Pick(bool several)
        {
            if (Picks == Picked.Nowhere)
                RhinoApp.WriteLine($"A {TypeName} cannot be picked: wire in a component that makes one.");
            List<DauberGoo> picked = Picks == Picked.InRhino ? PickObjects(several) : Picks == Picked.FromFiles ? PickFiles(several) : null;
            return picked?.Count > 0 && !picked.Contains(null) ? picked : null;
        }

        List<DauberGoo> PickObjects(bool several)
        {
            var chosen = new ObjRef[1];
            Result result = several
                ? RhinoGet.GetMultipleObjects($"Select the objects for {Name}", false, Shapes, out chosen)
                : RhinoGet.GetOneObject($"Select the object for {Name}", false, Shapes, out chosen[0]);
            return result == Result.Success ? chosen.Select(it => new DauberGoo(it.ObjectId)).ToList() : null;
        }

        List<DauberGoo> PickFiles(bool several)
        {
            var dialog = new Rhino.UI.OpenFileDialog { Title = $"Select the file for {Name}", Filter = "Profiles (*.json)|*.json", MultiSelect = several };
            return dialog.ShowOpenDialog() ? (several ? dialog.FileNames : new[] { dialog.FileName }).Select(PreferredCast).ToList() : null;
        }
    }
}
