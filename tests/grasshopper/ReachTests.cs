using System;
using System.Collections.Generic;
using System.IO;
using System.Linq;
using System.Reflection;
using System.Reflection.Emit;
using System.Text.RegularExpressions;
using Dauber.Components;

namespace Dauber.Tests
{
    /// <summary>Follows the calls in the compiled plug-in, through the wrapper, to the C exports.</summary>
    class ReachTests
    {
        const string Folder = "tests/grasshopper/no-component";
        const BindingFlags Declared =
            BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Instance | BindingFlags.Static | BindingFlags.DeclaredOnly;

        static readonly Dictionary<short, OpCode> Codes =
            typeof(OpCodes).GetFields().Select(field => (OpCode)field.GetValue(null)).ToDictionary(code => code.Value);

        public void EveryExportHasAComponentOrAStatedReason()
        {
            var explained = Directory.GetFiles(Path.Combine(Checkout.Root, Folder)).SelectMany(File.ReadAllLines)
                .Select(line => Regex.Match(line, @"^(\w+): \w").Groups[1].Value).Where(name => name != "").ToList();
            var reached = Reached().Where(method => method.DeclaringType == typeof(Api)).Select(method => method.Name);
            // The header also has the exports that are written by hand. The wrapper itself makes the boundary's calls.
            var without = Regex.Matches(Written.Text("include/dauber.h"), @"(?m)^dauber_status (\w+)\(").Cast<Match>()
                .Select(declaration => declaration.Groups[1].Value)
                .Where(name => !name.EndsWith("_init") && typeof(Boundary).GetNestedType(name, Declared) == null)
                .Except(reached).ToList();
            string unexplained = string.Join(" ", without.Except(explained)), needless = string.Join(" ", explained.Except(without));
            Check.That(unexplained == "", $"no component calls these, and {Folder} gives no reason: {unexplained}");
            Check.That(needless == "", $"{Folder} gives a reason for these, but they are called or gone: {needless}");
        }

        static HashSet<MethodBase> Reached()
        {
            Assembly wrapper = typeof(Handle).Assembly;
            var own = typeof(PlugIn).Assembly.GetTypes().SelectMany(type => type.GetMethods(Declared).Concat<MethodBase>(type.GetConstructors(Declared)));
            // Reports are asked for by reflection, and the handles' own overrides through their base.
            var indirect = wrapper.GetTypes().Where(type => type.BaseType == typeof(Handle))
                .SelectMany(type => type.GetMethods(Declared)).Where(method => method.IsVirtual || method.Name == "get_Report");
            var pending = new List<MethodBase>(own.Concat(indirect));
            var reached = new HashSet<MethodBase>(pending);
            for (int next = 0; next < pending.Count; next++)
                pending.AddRange(Callees(pending[next]).Where(callee => callee.Module.Assembly == wrapper && reached.Add(callee)).ToList());
            return reached;
        }

        static IEnumerable<MethodBase> Callees(MethodBase method)
        {
            byte[] code = method.GetMethodBody()?.GetILAsByteArray() ?? new byte[0];
            for (int at = 0; at < code.Length;)
            {
                OpCode operation = Codes[code[at] == 0xFE ? (short)(0xFE00 | code[at + 1]) : code[at]];
                at += operation.Size;
                if (operation.OperandType == OperandType.InlineMethod)
                    yield return method.Module.ResolveMethod(BitConverter.ToInt32(code, at),
                        method.DeclaringType.GetGenericArguments(), method.IsGenericMethod ? method.GetGenericArguments() : null);
                at += OperandSize(operation.OperandType, code, at);
            }
        }

        static int OperandSize(OperandType operand, byte[] code, int at) =>
            operand == OperandType.InlineNone ? 0
            : operand == OperandType.InlineSwitch ? 4 + 4 * BitConverter.ToInt32(code, at)
            : operand == OperandType.InlineI8 || operand == OperandType.InlineR ? 8
            : operand == OperandType.InlineVar ? 2
            : operand.ToString().StartsWith("Short") && operand != OperandType.ShortInlineR ? 1 : 4;
    }
}
