using System;
using System.Collections.Generic;
using System.Drawing;
using System.Linq;
using Grasshopper.Kernel;
using Grasshopper.Kernel.Data;
using Grasshopper.Kernel.Parameters;
using Grasshopper.Kernel.Types;

namespace Dauber.Components
{
    /// <summary>
    /// What a port carries. Geometry is in the document's units on the wire and in millimetres inside.
    /// A number is always in the unit that its port states.
    /// </summary>
    abstract class Kind
    {
        const string InDocumentUnits = "In the document's units.";

        internal static Kind<int> Integer { get; } = new Kind<int>(() => new Param_Integer(), (goo, _) => ((GH_Integer)goo).Value);

        internal static Kind<bool> Switch { get; } = new Kind<bool>(() => new Param_Boolean(), (goo, _) => ((GH_Boolean)goo).Value);

        internal static Kind<string> Text { get; } = new Kind<string>(() => new Param_String(), (goo, _) => TextOf(goo));

        /// <summary>A path, which arrives in full. A relative one starts from the definition's folder.</summary>
        internal static Kind<string> File { get; } = new Kind<string>(
            () => new Param_FilePath(), (goo, edge) => edge.FullPath(TextOf(goo)), remark: "A full path, or one from the definition's folder.");

        /// <summary>Only out.</summary>
        internal static Kind<Color> Colour { get; } = new Kind<Color>(() => new Param_Colour(), null);

        internal static Kind<Xyz> Point { get; } = new Kind<Xyz>(
            () => new Param_Point(), (goo, edge) => edge.FromRhino(((GH_Point)goo).Value), (point, edge) => edge.ToRhino(point), InDocumentUnits);

        /// <summary>A direction, which is not scaled.</summary>
        internal static Kind<Xyz> Vector { get; } = new Kind<Xyz>(
            () => new Param_Vector(), (goo, _) => Edge.Direction(((GH_Vector)goo).Value), (direction, _) => Edge.Direction(direction));

        /// <summary>A frame, as a 4×4 matrix row by row.</summary>
        internal static Kind<double[]> Plane { get; } = new Kind<double[]>(
            () => new Param_Plane(), (goo, edge) => edge.FromRhino(((GH_Plane)goo).Value), (pose, edge) => edge.ToPlane(pose), InDocumentUnits);

        /// <summary>A 4×4 matrix row by row.</summary>
        internal static Kind<double[]> Transform { get; } = new Kind<double[]>(
            () => new Param_Transform(), (goo, edge) => edge.FromRhino(((GH_Transform)goo).Value), (pose, edge) => edge.ToTransform(pose), InDocumentUnits);

        /// <summary>One curve, as the points of a polyline. <see cref="Ports.InCurves"/> takes a list as one value.</summary>
        internal static Kind<Xyz[]> Curve { get; } = new Kind<Xyz[]>(
            () => new Param_Curve(), (goo, edge) => edge.FromRhino(((GH_Curve)goo).Value), (points, edge) => edge.ToRhino(points), InDocumentUnits);

        /// <summary>In, a Mesh, Brep, Surface or SubD. Out, a Rhino mesh.</summary>
        internal static Kind<Mesh> Mesh { get; } = new Kind<Mesh>(
            () => new Param_Geometry(), (goo, edge) => edge.ToMesh(goo), (mesh, edge) => edge.ToRhino(mesh), InDocumentUnits);

        /// <summary>Only out.</summary>
        internal static Kind<ColouredMesh> ColouredMesh { get; } = new Kind<ColouredMesh>(
            () => new Param_Mesh(), null, (mesh, edge) => edge.ToRhino(mesh), InDocumentUnits);

        /// <summary>Only in: whatever is on the wire, without its Grasshopper wrapping.</summary>
        internal static Kind<object> Anything { get; } = new Kind<object>(() => new Param_GenericObject(), (goo, _) => goo.ScriptVariable());

        /// <summary>The type of its values.</summary>
        internal abstract Type Type { get; }

        /// <summary>Whether it is a thing that is worked on, such as a mould, which other inputs may have been made for.</summary>
        internal bool IsWorkpiece => Type.IsSubclassOf(typeof(Handle)) && Type != typeof(Machine);

        /// <summary>What ends the description of each such port.</summary>
        internal string Remark { get; set; }

        /// <summary>The words for a value list, if it is a choice.</summary>
        internal Func<string[]> Words { get; private set; }

        /// <summary>A number in this unit, such as <c>mm/s</c>; empty for a ratio.</summary>
        internal static Kind<double> Number(string unit) => new Kind<double>(
            () => new Param_Number(), (goo, _) => ((GH_Number)goo).Value, remark: unit == "" ? "" : $"In {(unit == "°" ? "degrees" : unit == "s" ? "seconds" : unit)}.");

        /// <summary>One of Dauber's choices, as its word in jobs.</summary>
        internal static Kind<T> Choice<T>() where T : struct => Choice<T>(typeof(T));

        internal static Kind<object> Choice(Type type) => Choice<object>(type);

        /// <summary>Text, with a value list of these words. They are asked for when the component is placed.</summary>
        internal static Kind<string> OneOf(Func<string[]> words) =>
            new Kind<string>(() => new Param_String(), (goo, _) => TextOf(goo).Trim()) { Words = words };

        /// <summary>One of Dauber's own values. It needs a <see cref="Param{T}"/>.</summary>
        internal static Kind<T> Value<T>() where T : Handle =>
            new Kind<T>(() => Param.For(typeof(T)), (goo, _) => ((DauberGoo)goo).As<T>(), (value, _) => new DauberGoo(value));

        /// <summary>A machine, with a value list of the built-in ones.</summary>
        internal static Kind<Machine> AnyMachine()
        {
            Kind<Machine> kind = Value<Machine>();
            kind.Words = Machine.Names;
            return kind;
        }

        internal abstract IGH_Param NewParam();

        internal abstract object ReadObject(IGH_Goo goo, Edge edge);

        /// <summary>Types a plain default into a parameter, where its user sees it.</summary>
        internal static void Preset(IGH_Param param, object value)
        {
            string text = value is Enum ? ChoiceAttribute.WordOf(value) : value as string;
            if (value is double)
                ((Param_Number)param).PersistentData.Append(new GH_Number((double)value));
            else if (value is int)
                ((Param_Integer)param).PersistentData.Append(new GH_Integer((int)value));
            else if (value is bool)
                ((Param_Boolean)param).PersistentData.Append(new GH_Boolean((bool)value));
            else if (!string.IsNullOrEmpty(text))
                ((Param_String)param).PersistentData.Append(new GH_String(text));
        }

        /// <summary>What is typed into a parameter of plain values; null for any other.</summary>
        internal static IGH_Structure TypedInto(IGH_Param param) =>
            (param as Param_Number)?.PersistentData ?? (param as Param_Integer)?.PersistentData
            ?? (param as Param_Boolean)?.PersistentData ?? (IGH_Structure)(param as Param_String)?.PersistentData;

        static Kind<T> Choice<T>(Type type)
        {
            ChoiceAttribute[] choices = ChoiceAttribute.All(type);
            string meanings = string.Concat(choices.Select(choice => $"\n{choice.Word}: {choice.Help.Replace("`", "")}"));
            return new Kind<T>(
                () => new Param_String(),
                (goo, _) => (T)ChoiceAttribute.Named(type, TextOf(goo), "it"),
                (choice, _) => choices[Convert.ToInt32(choice)].Word,
                "One of:" + meanings) { Words = () => Array.ConvertAll(choices, choice => choice.Word) };
        }

        static string TextOf(IGH_Goo goo) => goo is GH_String text ? text.Value ?? "" : goo.ToString();
    }

    sealed class Kind<T> : Kind
    {
        readonly Func<IGH_Param> newParam;

        /// <param name="write">Gives what Grasshopper takes; by default the value itself.</param>
        internal Kind(Func<IGH_Param> newParam, Func<IGH_Goo, Edge, T> read, Func<T, Edge, object> write = null, string remark = "")
        {
            this.newParam = newParam;
            Read = read;
            Write = write ?? ((value, _) => value);
            Remark = remark;
        }

        internal Func<IGH_Goo, Edge, T> Read { get; }

        internal Func<T, Edge, object> Write { get; }

        internal override Type Type => typeof(T);

        internal IEnumerable<object> WriteAll(T[] values, Edge edge) =>
            Array.ConvertAll(values, value => value == null ? null : Write(value, edge));

        internal override IGH_Param NewParam() => newParam();

        internal override object ReadObject(IGH_Goo goo, Edge edge) => Read(goo, edge);
    }
}
