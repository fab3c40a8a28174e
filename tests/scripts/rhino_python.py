"""Python with the plug-in loaded, as in Rhino 8: python rhino_python.py coreclr|mono PACKAGE STATEMENTS

Rhino 8 runs on .NET, with the package's `net7.0` folder, or on .NET Framework, for which Mono stands in.
"""

import shutil
import sys
import warnings
from pathlib import Path

import pythonnet

runtime, package, statements = sys.argv[1], Path(sys.argv[2]), sys.argv[3]
framework = package / ("net48" if runtime == "mono" else "net7.0")
assemblies = [package / "Host.dll", framework / "Dauber.Net.dll", framework / "Dauber.Grasshopper.gha"]
if runtime == "mono":
    warnings.filterwarnings("ignore", "Hosting Mono versions")
    pythonnet.load("mono")
else:
    dotnet = Path(shutil.which("dotnet")).resolve().parent
    pythonnet.load("coreclr", dotnet_root=str(dotnet))
    # Rhino brings its own.
    assemblies.insert(0, max(dotnet.glob("sdk/*/DotnetTools/dotnet-format/System.Drawing.Common.dll")))

from System.Reflection import Assembly  # noqa: E402

for file in [*assemblies, package / "Dauber.Tests.dll"]:
    Assembly.LoadFrom(str(file))
# pythonnet's finder comes last, after McNeel's stubs in this environment, which have the namespaces' names.
sys.meta_path.insert(0, sys.meta_path.pop())
sys.path.insert(0, str(package / "python"))
exec(statements, {})
