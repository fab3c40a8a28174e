using System;
using System.Collections.Generic;
using System.Drawing;
using System.IO;
using System.Linq;
using System.Security.Cryptography;
using System.Text;
using System.Xml.Linq;
using Dauber.Components;
using GH_IO.Serialization;
using Grasshopper.Kernel;
using Rhino;

namespace Dauber.Tests
{
    /// <summary>A canvas as a .ghx file, with the chunks and items that Grasshopper writes.</summary>
    static class Ghx
    {
        public static string Write(Canvas canvas, string name, string description)
        {
            int serial = 0;
            foreach (GH_ActiveObject item in canvas.Document.WithPorts)
                item.Instance = Seeded($"{name} {serial++}");
            Arrangement.LayOut(canvas.Document);
            var root = new XElement("Archive", new XAttribute("name", "Root"));
            Chunk definition = new Chunk(root).Set("ArchiveVersion", new Version(0, 2, 2)).Add("Definition").Set("plugin_version", new Version(1, 0, 7));
            WriteHead(definition, name, description);
            List<GH_ActiveObject> placed = canvas.Document.Placed;
            Chunk objects = definition.Add("DefinitionObjects").Set("ObjectCount", placed.Count);
            for (int index = 0; index < placed.Count; index++)
            {
                Chunk chunk = objects.Add("Object", index).Set("GUID", placed[index].ComponentGuid);
                if (placed[index].Category == PlugIn.Tab)
                    chunk.Set("Lib", new PlugIn().Id);
                placed[index].Write(chunk.Set("Name", placed[index].Name).Add("Container"));
            }
            return $"<?xml version=\"1.0\" encoding=\"utf-8\" standalone=\"yes\"?>\n{root}\n";
        }

        public static Canvas Open(string path, UnitSystem units = UnitSystem.Millimeters) => Read(File.ReadAllText(path), path, units);

        public static Canvas Read(string text, string path = null, UnitSystem units = UnitSystem.Millimeters)
        {
            var canvas = new Canvas(units);
            canvas.Document.FilePath = path;
            foreach (Chunk chunk in new Chunk(XElement.Parse(text))["Definition"]["DefinitionObjects"].Chunks("Object"))
            {
                GH_ActiveObject item = Canvas.Emit(new Guid(chunk.GetString("GUID")));
                item.Read(chunk["Container"]);
                canvas.Document.AddObject(item, false);
            }
            canvas.Document.Relink();
            canvas.Document.Idle();
            return canvas;
        }

        static void WriteHead(Chunk definition, string name, string description)
        {
            definition.Add("DocumentHeader").Set("DocumentID", Seeded(name)).Set("Preview", "Shaded").Set("PreviewMeshType", 1)
                .Set("PreviewNormal", Color.FromArgb(100, 150, 0, 0)).Set("PreviewSelected", Color.FromArgb(100, 0, 150, 0));
            Chunk properties = definition.Add("DefinitionProperties").Set("Date", new DateTime(2026, 1, 1)).Set("Description", description).Set("Name", name);
            properties.Add("Revisions").Set("RevisionCount", 0);
            properties.Add("Projection").Set("Target", new System.Drawing.Point(0, 0)).Set("Zoom", 0.75f);
            properties.Add("Views").Set("ViewCount", 0);
            definition.Add("RcpLayout").Set("GroupCount", 0);
            var plugIn = new PlugIn();
            definition.Add("GHALibraries").Set("Count", 1).Add("Library", 0)
                .Set("AssemblyFullName", typeof(PlugIn).Assembly.FullName).Set("AssemblyVersion", typeof(PlugIn).Assembly.GetName().Version.ToString())
                .Set("Author", plugIn.AuthorName).Set("Id", plugIn.Id).Set("Name", plugIn.Name).Set("Version", plugIn.Version);
        }

        /// <summary>The same for the same words, so that writing an example again changes nothing.</summary>
        static Guid Seeded(string words)
        {
            using (var hash = SHA256.Create())
                return new Guid(hash.ComputeHash(Encoding.UTF8.GetBytes(words)).Take(16).ToArray());
        }
    }
}
