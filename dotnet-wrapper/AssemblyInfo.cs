using System.Reflection;
using System.Runtime.CompilerServices;

[assembly: AssemblyTitle("Dauber")]
[assembly: AssemblyDescription("Checked machine programs for 3D printing on things that are not flat")]
[assembly: AssemblyVersion(Dauber.Native.Version)]
[assembly: InternalsVisibleTo("Dauber.Grasshopper")]
[assembly: InternalsVisibleTo("Dauber.Tests")]
