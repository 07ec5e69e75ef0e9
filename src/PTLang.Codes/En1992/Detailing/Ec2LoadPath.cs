using PTLang.Codes.En1992.Basis;
using PTLang.Codes.En1992.Materials;
using PTLang.Design.Linking;

namespace PTLang.Codes.En1992.Detailing;

/// <summary>9.2.5: indirect supports. EN 1991-1-1, 6.3.1.2: the reduction of an imposed load by its area or its storeys.</summary>
internal sealed class Ec2LoadPath() : LoadPathRules(metric: true)
{
    private static readonly Symbol alphaN = Ec2Sym.alphaA with { Name = "α_n" };

    /// <summary>EN 1991-1-1, Equation 6.2, for more than two storeys.</summary>
    public static Term AlphaN(Sheet s, Term n, Term psi0) => s.Let(alphaN, "EN 1991-1-1, Eq. 6.2", (2 + (n - 2) * psi0) / n);

    /// <summary>The UK's annex, NA.2.6.</summary>
    public static Term AlphaNInUk(Sheet s, Term n) =>
        s.Let(alphaN, "NA to BS EN 1991-1-1, NA.2.6", n.Value > 10 ? 0.5 : Max(1.1 - n / 10, 0.6));

    public override LiveUse UseOf(CodeSettings settings, double intensity) =>
        settings.Word(Ec2Keys.Category) switch
        {
            "A" or "B" => LiveUse.Ordinary,
            "C" or "D" => LiveUse.Crowded,
            _ => LiveUse.Heavy,
        };

    public override double SustainedShare(CodeSettings settings) => new Annex(settings)[Ndp.Psi2];

    public override string SustainedKey => "category";

    public override Term HangerArea(Sheet s, HangerJoint joint, Criteria criteria) =>
        s.Let(
            LinkSym.AhReq,
            "9.2.5(1)",
            s.Given(Sym.Vu, joint.Shear, "the reaction on one face") / SteelProperties.FydOf(s, criteria.Rebar.Fy, new(criteria.Settings))
        );

    // Within a third of the girder's depth of the beam's faces and half of it of the centreline, or else in the joint itself.
    public override Term HangerZone(Sheet s, HangerJoint joint)
    {
        var (bw2, h1) = (s.Given(LinkSym.bw2, joint.Beam.Web, "the beam"), s.Given(LinkSym.h1, joint.Depth, "the girder"));
        return s.Let(LinkSym.lh, "Figure 9.7", Max(bw2, Min(bw2 + 2 * h1 / 3, h1)), "the length of girder that they lie in");
    }

    // The two factors are alternatives. That by area is for one floor.
    protected override Term Reduction(Sheet s, LiveArea area, CodeSettings settings)
    {
        if (area.Use is LiveUse.Heavy)
            return s.Given(Sym.R0, 0, "none in this category");

        var (own, inUk) = (new Ec2Settings(settings), settings.Word(Ec2Keys.AreaReduction) is "UK");
        if (area.Floors > (inUk ? 1 : 2))
        {
            var n = s.Given(LinkSym.floors, area.Floors, "storeys");
            return 1 - (inUk ? AlphaNInUk(s, n) : AlphaN(s, n, own.Annex.On(s, Ndp.Psi0)));
        }

        return ImposedLoadReduction.ByArea(s, own, area.Area / Math.Max(1, area.MostFloors), area.Use is LiveUse.Crowded);
    }
}
