using PTLang.Design.Shortening;
using PTLang.Reports.Views;

namespace PTLang.Reports.Json;

/// <summary>A frame's <c>shortening</c> in the results, which a frame without columns below lacks.</summary>
internal static class ShorteningJson
{
    public static void Write(JsonBuilder json, Frame frame, SlabShortening? shortening)
    {
        if (shortening is null)
            return;
        json.Object("shortening", () =>
        {
            json.Number("creepFactor", shortening.Basis.Creep);
            json.Number("shrinkageStrain", shortening.Basis.Shrinkage);
            json.Number("stillPoint", shortening.StillPoint, Measure.Distance);
            json.Object("leftEnd", ResultFields.OfMovement, shortening.LeftEnd);
            json.Object("rightEnd", ResultFields.OfMovement, shortening.RightEnd);
            json.Array("supports", shortening.Supports, support =>
            {
                json.Text("name", frame.Supports[support.Support].Name);
                json.Object("movement", ResultFields.OfMovement, support.Movement);
                json.Object("elastic", ResultFields.OfRestraint, support.Elastic);
                json.Object("final", ResultFields.OfRestraint, support.Final);
                json.Object("unrelaxed", ResultFields.OfRestraint, support.Unrelaxed);
            });
            json.Array("members", frame.Members.Zip(shortening.Members), member =>
            {
                json.Text("name", member.First.Name);
                json.Number("tension", member.Second.Tension, Measure.Force);
                json.Number("momentLeft", member.Second.Left, Measure.Moment);
                json.Number("momentRight", member.Second.Right, Measure.Moment);
            });
        });
    }
}
