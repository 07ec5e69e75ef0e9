using PTLang.Compiler.Mapping;
using PTLang.Compiler.Schema;
using PTLang.Compiler.Writing;
using PTLang.Design.Basis;
using PTLang.Design.Tendons;
using PTLang.Engine.Model;
using PTLang.Engine.Quantities;
using PTLang.Pipeline.Edits;
using PTLang.Syntax.Tree;

namespace PTLang.Pipeline.Designing;

/// <summary>
/// Writes the heights that differ between a frame and its target. A height over a support is written once, unless the file gives both
/// sides.
/// </summary>
internal sealed class ProfileEdits(FrameEdits text, TendonTarget target)
{
    private readonly UnitSystem units = text.Frame.Steps.Drawn;

    private Frame Model => target.Basis.Frame;

    private SourceMap Map => text.Frame.Map;

    /// <summary>Changes what it can in place, and gives the statements for the rest.</summary>
    /// <param name="tendon">One with a profile of its own; null for the frame's.</param>
    public List<string> LinesFor(int? tendon)
    {
        var runs = (
            from now in text.Frame.Plans.Where((plan, i) => tendon is null ? plan.Follows is null : i == tendon)
            join wanted in target.Plans.Zip(target.Tendons) on now.Name equals wanted.First.Name
            from run in wanted.Second.Runs
            select (Now: now, Wanted: wanted.First, Run: run)
        )
            .DistinctBy(entry => entry.Run.Member)
            .OrderBy(entry => entry.Run.Member)
            .ToList();
        var lines = new List<(int First, int Last, List<(PropertySchema Key, string Value)> Changes)>();
        foreach (var (now, wanted, run) in runs)
        {
            var opens = !runs.Exists(other => other.Run.Member == run.Member - 1);
            var changes = Changes(now, wanted, run, opens).Where(change => !InPlace(now.Name, run.Member, change)).ToList();
            if (changes.Count > 0 && OwnStatement(run.Member, tendon) is { } own && own.Property(ProfileKeys.LoadRatio) is null)
                text.Set(own, changes);
            else if (lines is [.., var last] && last.Last == run.Member - 1 && last.Changes.SequenceEqual(changes))
                lines[^1] = last with { Last = run.Member };
            else if (changes.Count > 0)
                lines.Add((run.Member, run.Member, changes));
        }

        return lines.ConvertAll(line => FrameEdits.Statement(Head(line.First, line.Last), line.Changes));
    }

    /// <summary>Every property, for a new tendon that follows another's own profile.</summary>
    public List<string> WholeOf(Tendon tendon) =>
        [
            .. tendon.Runs.Select(run =>
            {
                var (profile, member) = (run.Profile, Model.Members[run.Member]);
                string Distance(double value) => Literals.Distance(value, units);
                var (reversed, span) = (profile.Shape is ProfileShape.Reversed, !member.IsCantilever);
                var twoKinks = profile.Shape is ProfileShape.DoubleHarp;
                (bool Applies, PropertySchema Key, string Value)[] form =
                [
                    (span && profile.Shape is ProfileShape.Reversed or ProfileShape.Harp, ProfileKeys.LowAt, Distance(profile.LowAt)),
                    (twoKinks, ProfileKeys.LowAt, $"[{Distance(profile.LowAt)}, {Distance(profile.SecondLowAt)}]"),
                    (reversed && !span, ProfileKeys.Inflection, Distance(profile.InflectionLeft + profile.InflectionRight)),
                    (reversed && span, ProfileKeys.InflectionLeft, Distance(profile.InflectionLeft)),
                    (reversed && span, ProfileKeys.InflectionRight, Distance(profile.InflectionRight)),
                    (profile.FlatLeft > 0, ProfileKeys.FlatLeft, Distance(profile.FlatLeft)),
                    (profile.FlatRight > 0, ProfileKeys.FlatRight, Distance(profile.FlatRight)),
                    (profile.Tilt != 0, ProfileKeys.Tilt, Literals.Size(profile.Tilt, units)),
                ];
                return FrameEdits.Statement(
                    Head(run.Member, run.Member),
                    [
                        (ProfileKeys.Shape, twoKinks ? "double-harp" : profile.Shape.ToString().ToLowerInvariant()),
                        .. profile.Shape.In(member).Select(level => Property(profile, level)).Distinct(),
                        .. form.Where(part => part.Applies).Select(part => (part.Key, part.Value)),
                    ]
                );
            }),
        ];

    private string Head(int first, int last) => $"profile {Literals.Members(Model, first, last)}";

    private IEnumerable<(PropertySchema Key, string Value)> Changes(TendonPlan now, TendonPlan wanted, TendonRun run, bool opens)
    {
        var (member, profile) = (run.Member, run.Profile);
        bool Changes(Level level)
        {
            if (now.Profiles[member].At(level) is { } written)
                return Math.Abs(written - profile.At(level)) > TendonTarget.Close / 10;
            var across = level switch
            {
                Level.Left when member > 0 => now.Profiles[member - 1].Right,
                Level.Right when member + 1 < now.Profiles.Count => now.Profiles[member + 1].Left,
                _ => null,
            };
            var given =
                wanted.Profiles[member].At(level) is not null
                || (level is Level.Right && wanted.Profiles.ElementAtOrDefault(member + 1)?.Left is not null);
            return across is null && given && (level is not Level.Left || opens);
        }

        var heights = profile.Shape.In(Model.Members[member]).Where(Changes).Select(level => Property(profile, level)).Distinct();
        return Math.Abs(now.Profiles[member].Form.Tilt - profile.Tilt) > TendonTarget.Close / 10
            ? heights.Append((ProfileKeys.Tilt, Literals.Size(profile.Tilt, units)))
            : heights;
    }

    private (PropertySchema Key, string Value) Property(Profile profile, Level level) =>
        (
            ProfileKeys.Of(level, profile.Shape),
            level is Level.Low or Level.SecondLow && profile.Shape is ProfileShape.DoubleHarp
                ? $"[{Literals.Size(profile.Low, units)}, {Literals.Size(profile.SecondLow, units)}]"
                : Literals.Size(profile.At(level), units)
        );

    // A value is replaced where it stands if it is this frame's own, and everything that reads it wants the same.
    private bool InPlace(string tendon, int member, (PropertySchema Key, string Value) change)
    {
        bool Agrees(Input input) =>
            target
                .Tendons.FirstOrDefault(other => other.Name == input.Subject.Name)
                ?.Runs.FirstOrDefault(run => Model.Members[run.Member].Name == input.Subject.On)
                is not { } run
            || (
                input.Is(ProfileKeys.Tilt)
                    ? Literals.Size(run.Profile.Tilt, units) == change.Value
                    : run
                        .Profile.Shape.In(Model.Members[run.Member])
                        .Any(level => Property(run.Profile, level) is var (key, value) && input.Is(key) && value == change.Value)
            );
        var place = Map.Find(new(Keyword.Profile, tendon, Model.Members[member].Name), change.Key)?.Place;
        if (place is null || !text.Owns(place.Source, place.Span) || !Map.Inputs.Where(input => input.Place == place).All(Agrees))
            return false;
        text.Replace(place.Span, change.Value);
        return true;
    }

    /// <summary>The statement that has the last word on a member, if it is this frame's own and speaks of no other.</summary>
    private StatementSyntax? OwnStatement(int member, int? tendon) =>
        Map.Parts.LastOrDefault(part => part.Keyword == Keyword.Profile && part.Site == Site.Member(member) && part.Tendon == tendon)
            is { } last
        && text.Owns(last.Source, last.Syntax.Span)
        && Map.Parts.Count(part => ReferenceEquals(part.Syntax, last.Syntax)) == 1
            ? last.Syntax
            : null;
}
