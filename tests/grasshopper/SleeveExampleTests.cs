using Dauber.Components;

namespace Dauber.Tests
{
    class SleeveExampleTests : Example
    {
        protected override string About =>
            "An adapter sleeve with air ducts, for a turning mandrel. Drag the sizes, or set Ducts to 0 for a plain sleeve. " +
            "Wire Relief From Picture or Relief From Curves into Relief to give it a printing form.";

        protected override string[] CommandLine =>
            "sleeve --length 60 --thickness 4 --diameter 79 --infill 25 --ducts 4 --outlet-rings 20,50".Split(' ');

        protected override void Wire(Canvas canvas)
        {
            Node sleeve = canvas.Add<MakeSleeve>()
                .Slider("Length", 60, 55, 300)
                .Slider("Thickness", 4, 2, 10, 1)
                .Slider("Diameter", 79, 20, 200)
                .Slider("Infill", 25, 10, 100)
                .Slider("Ducts", 4, 0, 8)
                .Panel("Outlet Rings", "20", "50");
            Save(canvas, canvas.Add<EmitCode>().Wire("Toolpath", sleeve).Choose("Machine", "rotary-marlin").Show("Time"));
        }
    }
}
