namespace PTLang.Codes.En1992.Basis;

/// <summary>EN 1991-1-1, 6.3.1.2(10): the factor on a live load by the area that it acts on.</summary>
internal static class ImposedLoadReduction
{
    private const double SquareMetre = Units.Metre * Units.Metre;

    /// <summary>Equation 6.1, and at least 0.6 in categories C and D. An unknown area is taken as endless.</summary>
    public static Term AlphaA(Sheet s, Term psi0, Term? a0OverA, Term least) =>
        s.Let(Ec2Sym.alphaA, "EN 1991-1-1, Eq. 6.1", Within(a0OverA is { } share ? 5 * psi0 / 7 + share : 5 * psi0 / 7, least, 1));

    /// <summary>The UK's annex, NA.2.5.</summary>
    public static Term AlphaAInUk(Sheet s, Term a, Term a0) => s.Let(Ec2Sym.alphaA, "NA to BS EN 1991-1-1, NA.2.5", Max(1 - a / a0, 0.75));

    /// <summary>The share that may be taken off.</summary>
    public static Term Most(Sheet s, Ec2Settings settings, double? area)
    {
        var category = settings.Values.Word(Ec2Keys.Category);
        return category is "A" or "B" or "C" or "D"
            ? ByArea(s, settings, area, crowded: category is "C" or "D")
            : s.Given(Sym.R0, 0, "none in this category");
    }

    /// <summary>The same, in a category that allows any.</summary>
    public static Term ByArea(Sheet s, Ec2Settings settings, double? area, bool crowded)
    {
        Term Loaded() => s.Given(Ec2Sym.loadedArea, area ?? 250 * SquareMetre, "loaded");
        if (settings.Values.Word(Ec2Keys.AreaReduction) is "UK")
            return 1 - AlphaAInUk(s, Loaded(), s.Given(Ec2Sym.A0, 1000 * SquareMetre));

        Term? share = area is null ? null : s.Given(Ec2Sym.A0, 10 * SquareMetre) / Loaded();
        return 1 - AlphaA(s, settings.Annex.On(s, Ndp.Psi0), share, crowded ? 0.6 : 0);
    }
}
