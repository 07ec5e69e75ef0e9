using PTLang.Design.Basis;

namespace PTLang.Design.Existing;

public static class NewCuts
{
    /// <summary>The strands of a duct that the file does not count.</summary>
    private const double InDuct = 4;

    /// <summary>The strands that share a duct or a bundle, and so are cut together.</summary>
    public static double Together(DesignBasis basis, Tendon tendon) =>
        tendon.Count is { } count ? tendon.Strands / count
        : tendon.Strand.Bonded ? Math.Clamp(tendon.Strands, 1, InDuct)
        : basis.Criteria.Strips?.Bundle ?? 1;

    /// <summary>The strands of a duct share its bond, so their lengths are those of one strand times the root of their number.</summary>
    public static TendonCut Of(DesignBasis basis, Tendon tendon, (double From, double To) place, double strands, CutEnds ends)
    {
        var cut = new TendonCut(place.From, place.To, strands, ends is CutEnds.Anchored, null);
        if (ends is not CutEnds.Free || !tendon.Strand.Bonded)
            return cut;
        var (one, factor) = (basis.Criteria.Code.BondOf(basis, tendon.Strand), Math.Sqrt(Together(basis, tendon)));
        return cut with { Bond = new(factor * one.Transfer, factor * Math.Max(one.Development, one.Transfer + 1), one.Ratio) };
    }
}
