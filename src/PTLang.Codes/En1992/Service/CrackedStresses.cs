using PTLang.Codes.En1992.Basis;
using PTLang.Codes.En1992.Context;
using PTLang.Codes.En1992.Materials;
using PTLang.Design.Bars;
using PTLang.Design.Basis;
using PTLang.Design.Checks;
using PTLang.Design.Loads;
using PTLang.Design.Service;
using PTLang.Design.Steel;
using PTLang.Design.Workings;
using PTLang.Engine.Actions;
using PTLang.Engine.Conditions;
using PTLang.Engine.Quantities;
using PTLang.Engine.Sections;

namespace PTLang.Codes.En1992.Service;

/// <summary>The service checks that use the cracked section wherever a face cracks (7.2 and 7.3).</summary>
internal sealed class CrackedStresses(Ec2Context frame, UncrackedStresses stresses) : IBarClause
{
    /// <summary>How far inside the compressed concrete a duct must lie.</summary>
    private const double Margin = 25 * Units.Millimetre;

    private double Modulus => frame.Frame.Concrete.Modulus;

    /// <summary>Creep moves stress into the bars, so theirs is greatest at the end.</summary>
    private double FinalModulus => Modulus / (1 + frame.CreepCoefficient);

    /// <summary>Crack width and the stress in the bars, which more bars can mend.</summary>
    public IEnumerable<Check> Checks(BarLayout layout, List<BarNeed> repairs) =>
        frame.Service.SelectMany(search => Faces.Both.SelectMany(face => Checks(search, face, layout, repairs)));

    public IEnumerable<Check> OfConcrete(BarLayout layout) =>
        frame
            .Service.SelectMany(search =>
                Faces
                    .Both.SelectMany(face =>
                        new[]
                        {
                            Compression(
                                search,
                                face,
                                layout,
                                CheckKind.ServiceCompression,
                                frame.Characteristic,
                                Ndp.Characteristic,
                                "characteristic"
                            ),
                            Compression(
                                search,
                                face,
                                layout,
                                CheckKind.SustainedCompression,
                                frame.QuasiPermanent,
                                Ndp.QuasiPermanent,
                                "quasi-permanent"
                            ),
                            Decompression(search, face, layout),
                        }
                    )
                    .Append(Uncracked(search.Member))
            )
            .OfType<Check>();

    private IEnumerable<Check> Checks(MemberSearch search, Face face, BarLayout layout, List<BarNeed> repairs)
    {
        var (member, stretches) = (search.Member, stresses.CracksIn(search.Member, face));
        var (loads, name, limit) = CrackLimits.Width(frame, frame.HasTendons(member, bonded: true));
        var (lasting, greatest) = (frame.StressIn(member, loads, face), frame.StressIn(member, frame.Characteristic, face));

        Rating? Width(Sheet s, Station station)
        {
            var at = new ServiceSection(frame, station, face, layout, lasting.LoadsAt(station));
            return at.Tension <= 0 ? Closed(s, limit) : at.Rate(s, FinalModulus, (cracked, axis, compression) =>
                {
                    var stress = at.BarStress(s, cracked, axis, compression);
                    if (stress.Value <= 0)
                        return Closed(s, limit);
                    var (steel, open) = (
                        CrackWidth.SteelOf(frame, at, cracked.NeutralAxis),
                        s.Given(Sym.h, at.Section.Depth) - axis
                    );
                    return s.Rate(
                        CrackWidth.Of(s, frame.Annex, frame.Frame.Concrete, steel, stress, open),
                        frame.Annex.On(s, limit),
                        Measure.Deflection
                    );
                });
        }

        Rating? Stress(Sheet s, Station station)
        {
            var at = new ServiceSection(frame, station, face, layout, greatest.LoadsAt(station));
            if (at.Bars.Area <= 0 && at.Cracked(FinalModulus) is not null)
                return null;
            return at.Rate(s, FinalModulus, (cracked, axis, compression) =>
                {
                    var most = frame.Annex.On(s, Ndp.BarStress) * SteelProperties.Fyk(s, frame.Criteria.Rebar.Fy);
                    return s.Rate(
                        at.BarStress(s, cracked, axis, compression),
                        s.Let("σ_lim", most, Measure.SteelStress),
                        Measure.SteelStress
                    );
                });
        }

        var mender = new CrackedStretches(frame, search, layout, repairs);
        return mender
            .Checks(stretches, CheckKind.CrackControl, lasting, Width)
            .Select(check => check with { Note = frame.NoteOn(member, name) })
            .Concat(
                mender
                    .Checks(stretches, CheckKind.BarStress, greatest, Stress)
                    .Select(check => check with { Note = frame.NoteOn(member, "characteristic") })
            );
    }

    private Rating Closed(Sheet s, AnnexParameter limit) =>
        s.Rate(
            s.Given("w_k", 0, Measure.Deflection, "the crack is closed at the bars under these loads"),
            frame.Annex.On(s, limit),
            Measure.Deflection
        );

    private Check? Uncracked(int member)
    {
        if (frame.FollowsTr43(member))
            return frame.DoesNotApply(CheckKind.CrackControl, Site.Member(member), "the mean stresses of TR43 stand in for it");
        return stresses.ClassOf(member) is "uncracked"
            ? frame.DoesNotApply(CheckKind.CrackControl, Site.Member(member), "the characteristic tension stays below fctm")
            : null;
    }

    private bool IsOpen(ServiceSection at) =>
        at.Tension > 0
        && stresses.CracksIn(at.Station.Member, at.Face).Exists(stretch => stretch.From <= at.Station.X && at.Station.X <= stretch.To);

    private MemberSearch AtCracks(MemberSearch search, Face face, BarLayout layout) =>
        stresses.CracksIn(search.Member, face) is { Count: > 0 } stretches
            ? search.Part(
                search.From,
                search.To,
                stretches.SelectMany(stretch => new[] { stretch.From, stretch.To }).Concat(layout.BreaksIn(search.Member))
            )!
            : search;

    private Check? Compression(MemberSearch search, Face face, BarLayout layout, CheckKind kind, Combinations loads, AnnexParameter share, string name)
    {
        var (uncracked, opening) = (
            frame.StressIn(search.Member, loads, face, tension: false),
            frame.StressIn(search.Member, loads, face.Opposite())
        );
        Term Limit(Sheet s) => s.Let("σ_lim", frame.Annex.On(s, share) * ConcreteProperties.Fck(s, frame.Fck), Measure.Stress);

        // The upper value of the prestress may govern the whole section, and the lower one the cracked section.
        ServiceSection? Cracked(Station station) =>
            new ServiceSection(frame, station, face.Opposite(), layout, opening.LoadsAt(station)) is var at
            && IsOpen(at)
            && at.Cracked(Modulus)?.Compression > uncracked.At(station)
                ? at
                : null;
        Rating? Clause(Sheet s, Station station)
        {
            if (station.Force <= 0)
                return null;
            return Cracked(station)?.Rate(s, Modulus, (_, _, stress) => s.Rate(stress, Limit(s), Measure.Stress))
                ?? s.Rate(uncracked.Show(s, station), Limit(s), Measure.Stress);
        }

        var check = frame.Worst(AtCracks(search, face.Opposite(), layout), kind, Clause, station =>
            Cracked(station)?.Loads ?? uncracked.LoadsAt(station)
        );
        return check is null ? null : check with { Face = face, Note = frame.NoteOn(search.Member, name) };
    }

    // Rated by depth from the other face: that to 25 mm beyond the duct, against that in compression.
    private Check? Decompression(MemberSearch search, Face face, BarLayout layout)
    {
        if (CrackLimits.Decompression(frame, frame.HasTendons(search.Member, bonded: true)) is not var (loads, name))
            return null;
        var (tension, stack) = (frame.StressIn(search.Member, loads, face), TendonStack.In(frame.Basis, search.Member));
        Rating? Clause(Sheet s, Station station)
        {
            var at = new ServiceSection(frame, station, face, layout, tension.LoadsAt(station));
            if (!at.Ducts.Any() || at.Tension + at.Compression <= 1e-6)
                return null;
            var (height, reach) = (
                s.Given(Sym.h, at.Section.Depth),
                at.Ducts.Max(duct => at.DepthOf(duct) + stack.HalfDepthFor(duct.Tendon.Strand))
            );
            var duct = s.Given("y_p", reach, Measure.Size, "to the far side of the duct");
            var needed = s.Let("x_req", Term.Min(duct + s.Given("Δy", Margin, Measure.Size), height), Measure.Size);
            if (IsOpen(at))
                return at.Rate(s, Modulus, (_, axis, _) => s.Rate(needed, axis, Measure.Size));
            var (near, far) = (tension.Show(s, station), s.Given("σ_c", at.Compression, Measure.Stress, "compression at the other face"));
            return s.Rate(needed, s.Let("x", height * far / (far + near), Measure.Size, "depth to where the stress is zero"), Measure.Size);
        }

        return frame.Worst(AtCracks(search, face, layout), CheckKind.Decompression, Clause, tension.LoadsAt) is { } check
            ? check with
            {
                Face = face,
                Note = frame.NoteOn(search.Member, name),
            }
            : null;
    }
}
