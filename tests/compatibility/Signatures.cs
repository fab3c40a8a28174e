using System;
using System.Linq;
using System.Reflection;

/// <summary>Prints what the wrapper's users can call: a line for each type and each member.</summary>
static class Signatures
{
    static string Parameter(ParameterInfo it) => $"{it.ParameterType} {it.Name}{(it.IsOptional ? " = " + (it.DefaultValue ?? "null") : "")}";

    static void Main()
    {
        const BindingFlags Own = BindingFlags.Public | BindingFlags.Instance | BindingFlags.Static | BindingFlags.DeclaredOnly;
        foreach (Type type in typeof(Dauber.Library).Assembly.GetExportedTypes())
        {
            Console.WriteLine($"{type} : {type.BaseType}");
            foreach (FieldInfo field in type.GetFields(Own).Where(field => !field.IsSpecialName))
                Console.WriteLine($"{type}.{field.Name} {(field.IsLiteral ? "= " + field.GetRawConstantValue() : ": " + field.FieldType)}");
            foreach (MethodBase method in type.GetMembers(Own).OfType<MethodBase>())
                Console.WriteLine($"{type}.{method.Name}({string.Join(", ", method.GetParameters().Select(Parameter))})" +
                    $"{(method.IsStatic ? " static" : "")} : {(method as MethodInfo)?.ReturnType ?? type}");
        }
    }
}
