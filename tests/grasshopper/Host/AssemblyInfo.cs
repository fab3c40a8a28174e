// A stand-in for as much of Rhino and Grasshopper as the plug-in touches. It is never shipped.
//
// What is public or protected here has McNeel's own signature, and HostTests holds it against their stubs.
// What only the tests need is internal, so that no component can come to rely on it.
[assembly: System.Runtime.CompilerServices.InternalsVisibleTo("Dauber.Tests")]
