using System;
using System.Collections.Generic;
using System.Linq;
using System.Reflection;
using System.Runtime.ExceptionServices;

namespace Dauber
{
    /// <summary>Marks a call that touches no file, so that making it again does no harm.</summary>
    [AttributeUsage(AttributeTargets.Method)]
    sealed class RepeatableAttribute : Attribute { }

    /// <summary>
    /// The call that made a handle, with copies of its arguments. The library is deterministic and its
    /// exports never change, so a recipe can stand for any value, in memory or in a file.
    /// </summary>
    sealed partial class Recipe
    {
        /// <summary>The longest chain of calls that is kept, which bounds both memory and recursion.</summary>
        const int Deepest = 40;

        readonly string export, output;
        readonly object[] arguments;
        readonly int depth;

        Recipe(string export, object[] arguments, string output)
        {
            this.export = export;
            this.arguments = arguments;
            this.output = output;
            depth = 1 + Ingredients(arguments).Select(recipe => recipe?.depth ?? 0).DefaultIfEmpty().Max();
        }

        internal string Export => export;

        internal string Output => output;

        /// <summary>As plain data and further recipes. They are not to be changed.</summary>
        internal object[] Arguments => arguments;

        internal bool IsLong => depth >= Deepest;

        /// <summary>The recipe of a call; null if it takes a handle that has none.</summary>
        internal static Recipe Of(string export, object[] arguments, string output = "")
        {
            object[] frozen = Array.ConvertAll(arguments, Freeze);
            bool lacking = arguments.Where((argument, place) => argument is Handle && frozen[place] == null).Any();
            return lacking || Ingredients(frozen).Contains(null) ? null : new Recipe(export, frozen, output);
        }

        /// <summary>Makes the call again.</summary>
        internal Handle Make(Type type)
        {
            MethodInfo method = typeof(Api).GetMethod(export, BindingFlags.Static | BindingFlags.NonPublic);
            if (method?.GetCustomAttribute<RepeatableAttribute>() == null || method.GetParameters().Length != arguments.Length)
                throw Unknown(export);
            object[] thawed = method.GetParameters().Select(it => Thaw(arguments[it.Position], it.ParameterType)).ToArray();
            try
            {
                object result = method.Invoke(null, thawed);
                result = output == "" ? result : result.GetType().GetProperty(output)?.GetValue(result);
                return type.IsInstanceOfType(result) ? (Handle)result : throw Unknown($"{export} for a {type.Name}");
            }
            catch (TargetInvocationException wrapped)
            {
                ExceptionDispatchInfo.Capture(wrapped.InnerException).Throw();
                throw;
            }
            finally
            {
                var lists = thawed.OfType<Handle[]>().SelectMany(handles => handles);
                thawed.OfType<Handle>().Concat(lists).ToList().ForEach(handle => handle.Dispose());
            }
        }

        static IEnumerable<Recipe> Ingredients(object[] frozen) =>
            frozen.OfType<Recipe>().Concat(frozen.OfType<Recipe[]>().SelectMany(recipes => recipes));

        static Exception Unknown(string what) =>
            new DauberException(Status.Unsupported, $"this value was saved with {what}, which Dauber {Native.Version} lacks: update");

        /// <summary>An argument as plain data that nobody else can change.</summary>
        static object Freeze(object argument)
        {
            if (argument is Handle handle)
                return handle.Ingredient;
            if (argument is Handle[] handles)
                return Array.ConvertAll(handles, each => each.Ingredient);
            if (argument is Settings settings)
                return settings.Fields.ToDictionary(field => field.Name, field => Freeze(settings[field.Name]));
            if (argument is Array array)
                return array.GetType().GetElementType().IsEnum ? Call.Numbered(array) : array.Clone();
            return argument is Enum ? Convert.ToInt32(argument) : argument is Context ? null : argument;
        }

        static object Thaw(object frozen, Type type)
        {
            if (frozen is Recipe recipe)
                return Handle.Asleep(type, recipe);
            if (frozen is Dictionary<string, object> values)
                return ThawSettings(values, (Settings)Activator.CreateInstance(type));
            if (frozen is Array items && items.GetType() != type)
            {
                var array = Array.CreateInstance(type.GetElementType(), items.Length);
                for (int place = 0; place < items.Length; place++)
                    array.SetValue(Thaw(items.GetValue(place), type.GetElementType()), place);
                return array;
            }
            return type.IsEnum ? Enum.ToObject(type, frozen) : frozen;
        }

        static Settings ThawSettings(Dictionary<string, object> values, Settings settings)
        {
            foreach (var value in values)
            {
                Setting field = settings.Fields.FirstOrDefault(it => it.Name == value.Key) ?? throw Unknown(value.Key);
                settings[field.Name] = Thaw(value.Value, field.Type);
            }
            return settings;
        }
    }
}
