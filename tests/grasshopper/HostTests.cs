using System;
using System.Collections.Generic;
using System.IO;
using System.Linq;
using System.Reflection;
using System.Text.RegularExpressions;
using Grasshopper.Kernel;

namespace Dauber.Tests
{
    /// <summary>
    /// Holds the stand-in against McNeel's published stubs of Rhino 8. Those leave out protected members and
    /// generic classes, whose public members are held through the classes that inherit them.
    /// </summary>
    class HostTests
    {
        const string Forms = "System.Windows.Forms";

        static readonly Dictionary<Type, string> Plain = new Dictionary<Type, string>
        {
            [typeof(void)] = "None", [typeof(bool)] = "bool", [typeof(int)] = "int", [typeof(double)] = "float",
            [typeof(string)] = "str", [typeof(char)] = "Char|str", [typeof(object)] = "object", [typeof(byte)] = "Byte|int",
            [typeof(System.Collections.IEnumerable)] = @"Iterable\[Any\]",
        };

        readonly string packages = Checkout.Run(Environment.GetEnvironmentVariable("DAUBER_PYTHON"), "-c",
            "import sysconfig; print(sysconfig.get_path('purelib'), end='')");

        readonly Dictionary<string, string> modules = new Dictionary<string, string>();

        public void EveryPublicMemberHasMcNeelsSignature()
        {
            var types = typeof(GH_Component).Assembly.GetExportedTypes().Where(type => !type.IsGenericType && !type.Name.StartsWith("StandIn"))
                .Where(type => type.Namespace != Forms && type.BaseType != typeof(MulticastDelegate));
            var held = types.SelectMany(type => Patterns(type).Select(pattern => new { type, pattern })).ToList();
            var wrong = held.Where(it => !Regex.IsMatch(Stub(it.type), it.pattern)).Select(it => $"\n{it.type}: {it.pattern}");
            Check.Equal("", string.Concat(wrong));
            Check.That(held.Count > 500, $"only {held.Count} members were held");
        }

        public void TheTypesOfAMenuAreThoseOfWindowsForms()
        {
            Assembly real = Assembly.Load($"{Forms}, Version=4.0.0.0, Culture=neutral, PublicKeyToken=b77a5c561934e089");
            foreach (Type type in typeof(GH_Component).Assembly.GetExportedTypes().Where(it => it.Namespace == Forms))
            {
                Type theirs = real.GetType(type.FullName, true);
                Check.That(type.BaseType == typeof(object) || theirs.IsSubclassOf(real.GetType(type.BaseType.FullName)), $"{type} has another base");
                Check.Sequence(type.GetProperties().Select(it => it.ToString()), type.GetProperties().Select(it => theirs.GetProperty(it.Name)?.ToString()));
            }
        }

        public void AWrongSignatureWouldBeNoticed()
        {
            string ours = Pattern(typeof(Rhino.Geometry.Curve).GetMethod("ToPolyline")), stub = Stub(typeof(Rhino.Geometry.Curve));
            Check.That(Regex.IsMatch(stub, ours) && !Regex.IsMatch(stub, ours.Replace("float", "int")), ours);
        }

        /// <summary>The class as the stubs declare it, with what it inherits.</summary>
        string Stub(Type type)
        {
            if (!modules.TryGetValue(type.Namespace, out string module))
                module = modules[type.Namespace] = File.ReadAllText(Path.Combine(packages, type.Namespace.Replace('.', '/'), "__init__.pyi"));
            Match start = Regex.Match(module, $@"\nclass {type.Name}\b");
            int end = module.IndexOf("\nclass ", start.Index + 1, StringComparison.Ordinal);
            string own = start.Success ? module.Substring(start.Index, (end < 0 ? module.Length : end) - start.Index) : "";
            // The stubs do not repeat what one interface inherits from another.
            return own + (type.IsInterface ? Inherited(type) : "");
        }

        string Inherited(Type type)
        {
            string[] parents = type == typeof(IGH_Param) || type == typeof(IGH_DocumentObject) ? new[] { "IGH_InstanceDescription" } : new string[0];
            return string.Concat(parents.Select(name => Regex.Match(modules[type.Namespace], $@"(?s)\nclass {name}\b.*?\nclass ").Value));
        }

        static IEnumerable<string> Patterns(Type type)
        {
            if (type.IsEnum)
                return Enum.GetValues(type).Cast<object>().Select(value => $@"\b{value} = {(int)value}\b");
            Func<MemberInfo, bool> ours = member => member.DeclaringType.Assembly == type.Assembly;
            var methods = type.GetMethods().Where(method => !method.IsSpecialName && ours(method) && method.GetBaseDefinition().DeclaringType != typeof(object));
            // The stubs spell this one by IGH_Goo's out parameter, not by the ref that GH_Goo declares.
            methods = methods.Where(method => type.IsInterface || method.Name != "CastTo");
            return type.GetConstructors().Concat<MethodBase>(methods).Select(Pattern)
                .Concat(type.GetProperties().Where(it => ours(it)).SelectMany(Patterns))
                .Concat(new[] { $"class {type.Name}" });
        }

        static IEnumerable<string> Patterns(PropertyInfo property)
        {
            string type = Spell(property.PropertyType);
            bool isList = property.GetIndexParameters().Length == 1;
            yield return isList ? $@"def Item\(.*{type}" : $@"def {property.Name}\((self|cls).*\) -> {type}:";
            if (property.SetMethod?.IsPublic == true)
                yield return $@"def {property.Name}\((self|cls).*, \w+: {type}\) -> None";
        }

        /// <summary>The stubs give what goes out through a parameter as part of a tuple.</summary>
        static string Pattern(MethodBase method)
        {
            ParameterInfo[] all = method.GetParameters();
            var taken = all.Where(it => !it.IsOut).Select(it => $@"\w+: {Spell(it.ParameterType)}( = [^,]*)?");
            string parameters = string.Join(", ", (method.IsStatic ? new string[0] : new[] { "self" }).Concat(taken));
            if (method.IsConstructor)
                return $@"def __init__\({parameters}\)";
            string[] given = new[] { ((MethodInfo)method).ReturnType }
                .Concat(all.Select(it => it.ParameterType).Where(type => type.IsByRef)).Select(Spell).ToArray();
            string result = given.Length == 1 ? given[0] : $@"tuple\[{string.Join(", ", given)}\]";
            return $@"def {method.Name.Replace("get_", "")}\({parameters}\) -> {result}:";
        }

        static string Spell(Type type)
        {
            if (type.IsByRef)
                return Spell(type.GetElementType());
            if (Plain.TryGetValue(type, out string plain))
                return $"({plain})";
            if (type.IsArray)
                return $@"(Iterable\[{Spell(type.GetElementType())}\]{(type == typeof(byte[]) ? "|bytes" : "")})";
            if (type.IsGenericParameter)
                return "[A-Z]";
            if (!type.IsGenericType)
                return type.Name;
            string name = type.Name.Split('`')[0], item = Spell(type.GetGenericArguments()[0]);
            return name == "IEnumerable" || name == "IList" ? $@"Iterable\[{item}\]" : name == "List" ? $@"MutableSequence\[{item}\]" : name;
        }
    }
}
