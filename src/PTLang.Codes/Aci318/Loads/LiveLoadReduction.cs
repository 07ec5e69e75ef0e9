using PTLang.Codes.Aci318.Basis;

namespace PTLang.Codes.Aci318.Loads;

/// <summary>5.2.3, with ASCE 7, 4.7: the share that may be taken off a live load, on a member that carries one floor.</summary>
internal static class LiveLoadReduction
{
    /// <summary>100 psf, or 4.79 kPa as that is rounded.</summary>
    public const double Heavy = 100.3 * Units.Psf;

    /// <summary>ASCE 7, 4.7.2: L = Lo(0.25 + 15/√(KLL·AT)) in feet, and for one floor at least half of Lo.</summary>
    public static Term Rmax(Sheet s, Term KLL, Term AT, double most = 0.5) =>
        s.Let(Sym.Rmax, "ASCE 7, 4.7.2", Within(0.75 - s.Inches(15 * 12, 4570) / Sqrt(KLL * AT), 0, most));

    /// <summary>Heavy loads and parking decks take none.</summary>
    public static Term Most(Sheet s, Frame frame, Load load, double? area, bool parking)
    {
        if (parking)
            return s.Given(Sym.R0, 0, "none in a parking deck");
        if (Intensity(frame, load) > Heavy)
            return s.Given(Sym.R0, 0, "none above 100 psf");
        var beam = frame.IsBeam(load.Member) && !frame.Members[load.Member].IsCantilever;
        return area is { } known ? Rmax(s, s.Given(AciSym.KLL, beam ? 2 : 1), s.Given(AciSym.AT, known, "tributary")) : 0.5;
    }

    // Where the load stands, with the live loads that stand on it. A slab's line load is taken over its tributary.
    private static double Intensity(Frame frame, Load load)
    {
        var perWidth = frame.IsBeam(load.Member) ? 0 : 1 / frame.Members[load.Member].Section.Tributary;
        double Of(Load one) => Math.Max(one.Start, one.End) * (one.Form is LoadForm.Area ? 1 : one.Form is LoadForm.Line ? perWidth : 0);
        var others = frame
            .Loads.Where(one => one is { Kind: LoadKind.Live, Factor: < 1, InsteadOf: null } && !ReferenceEquals(one, load))
            .Where(one => one.Member == load.Member && one.From < load.To && one.To > load.From);
        return Math.Max(Of(load) / (load.Covered ?? 1), Of(load) + (load.InsteadOf is null ? others.Sum(Of) : 0));
    }
}
