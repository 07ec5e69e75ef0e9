using PTLang.Design.Basis;
using PTLang.Design.Checks;
using PTLang.Engine.Model;
using PTLang.Engine.Numerics;

namespace PTLang.Compiler.Lowering;

/// <summary>Spans and cantilevers, with their sections and segments.</summary>
internal static class Members
{
    /// <summary>Stands in until the faces are known, since the clear span may set a flange.</summary>
    private static readonly Section Unsized = new("", SectionShape.Slab, double.NaN, 0, default, default);

    public static ValueList<Member> Lengths(FrameContext context) =>
        [
            .. context.Grid.Members.Select(
                (member, i) =>
                {
                    context.Applies(member.Block, Site.Member(i));
                    return new Member(
                        member.Name,
                        member.Kind,
                        context.IsSound(member.Block) ? ReaderOf(context, member).Number("length") : double.NaN,
                        Unsized
                    );
                }
            ),
        ];

    public static ValueList<Member> WithSections(FrameContext context, Reader top, Frame frame)
    {
        Section? SectionOf(Binding.Block? block, int index) =>
            Sections.Of(
                context,
                block,
                frame.System,
                frame.Members[index].Name,
                frame.ClearLengthOf(index) * (frame.Members[index].IsCantilever ? 2 : 1)
            );

        var members = frame
            .Members.Select(
                (member, i) =>
                {
                    var read = ReaderOf(context, context.Grid.Members[i]);
                    if (frame.ClearLengthOf(i) < 1 - Tolerance.Length)
                        read.Say(
                            FrameErrors.Geometry,
                            "length",
                            $"The supports leave no clear length in {Positions.Phrase(member)}. The length is measured from their centrelines."
                        );
                    if (!context.IsSound(read.Block))
                        return member;
                    var declared = (read.Has("section") ? read.Declaration("section") : null) ?? top.Declaration("section");
                    if (declared is null && !top.Has("section") || declared is null && !context.Faulty)
                        (context.Grid.Members.Any(other => other.Block.Has("section")) ? read : top).Lacks(
                            "'section'",
                            "the name of a section"
                        );
                    return member with { Section = SectionOf(declared, i) ?? Unsized };
                }
            )
            .ToArray();

        foreach (var (index, read) in context.Sound("segment").SelectMany(block => context.OnMembers(block, members)))
        {
            var (from, to) = read.Stretch(members[index]);
            if (
                read.Declarations("section").Select(block => SectionOf(block, index)).ToList() is not [{ } start, ..] ends
                || ends[^1] is not { } end
            )
                continue;
            if (start.Shape != end.Shape || start.Layers.Count != end.Layers.Count)
                read.Say(FrameErrors.Geometry, "section", "A taper needs two sections of one shape, with as many layers each.");
            if (ends[0] != ends[^1] && read.Shared && read.Block.On[0].IsRun)
                read.Say(
                    FrameErrors.Doubtful,
                    "section",
                    "This taper starts again in each member of the run. If that is meant, list the members; if not, give each its own pair."
                );
            if (members[index].Segments.Any(other => from < other.To - Tolerance.Length && to > other.From + Tolerance.Length))
                context.Say(FrameErrors.Geometry, read.Block.Head, $"This segment overlaps another in {Positions.Phrase(members[index])}.");
            else if (members[index].Segments.Count >= FrameLimits.Segments)
                FrameLimits.Past(context, read.Block, FrameLimits.Segments, "segments in a member");
            else if (to > from)
                members[index] = members[index] with
                {
                    Segments = [.. members[index].Segments.Append(new(from, to, start, end)).OrderBy(segment => segment.From)],
                };
        }

        return [.. members];
    }

    public static Reader ReaderOf(FrameContext context, GridMember member) =>
        context.Read(member.Block, new(member.Block.Keyword, member.Name), shared: member.Shared);
}
