using PTLang.Design.Loads;
using PTLang.Design.Sections;
using PTLang.Design.Steel;
using PTLang.Design.Workings;

namespace PTLang.Design.Service;

/// <summary>Writes out what a <see cref="CrackedSection"/> is solved from, so that a checker can prove its equilibrium.</summary>
public static class CrackedInputs
{
    private static readonly Symbol
        Ae = new("A_e", Measure.Area),
        bc = new("b_c", Measure.Size),
        N = new("N", Measure.Force),
        Mc = new("M_c", Measure.Moment);

    /// <param name="moment">Of the loads and the secondary effects, as it has been shown.</param>
    /// <param name="concentration">The net moment per width in a strip of a flat slab, over the mean.</param>
    public static void Show(Sheet s, Station station, PlacedSection section, BarsAt bars, Combined loads, Term moment, double concentration)
    {
        var (outline, factor) = (section.WithTensionAt(bars.Face), loads.Combination.Secondary);
        Term? force = null;
        if (station.Force > 0)
        {
            force = s.Given(Sym.P, factor * station.Force, factor == 1 ? "prestress force" : $"{factor:0.##} times the mean prestress");
            moment += s.Given(Sym.M1, factor * NetSections.PrimaryOn(section, station), "primary, of that force");
            if (Math.Abs(outline.Area / section.AxialArea - 1) > 1e-6)
                force = force * s.Given(Ae, outline.Area, "the section that bends") / s.Given(Sym.A, section.AxialArea, "that P acts on");
        }

        if (Math.Abs(loads.Effect.Axial) > 1)
            force = (force ?? 0) - s.Given(Sym.T, loads.Effect.Axial, "axial tension from the analysis");
        if (concentration != 1)
            moment = s.Given(Sym.kappa, concentration, "the net moment per width in the strip, over the mean") * moment;
        if (force is { } axial)
            s.Let(N, axial, "on the cracked section, at the gross centroid");
        if (station.Force > 0 || concentration != 1)
            s.Let(Mc, moment, "on the cracked section");

        s.Given(bc, outline.Bands[0].TopWidth, "at the compressed face");
        if (bars.Developed > 0)
        {
            s.Given(Sym.As, bars.Developed, "developed here; bars in compression are left out");
            s.Given(Sym.d, bars.DepthIn(section, bars.Face), "to their centroid");
        }

        var bonded = Array.FindAll(station.Tendons, at => at.Tendon.Strand.Bonded);
        if (bonded.Sum(at => at.Tendon.Area) is > 0 and var area)
        {
            s.Given(Sym.Apb, area, "bonded tendons");
            s.Given(Sym.dpb, bonded.Sum(at => at.Tendon.Area * section.DepthTo(at.Height, bars.Face)) / area);
        }
    }
}
