using PTLang.Design.Checks;

namespace PTLang.Design.Context;

/// <summary>
/// The parts of a frame that are reinforced concrete: where no tendon passes, and where the prestress is a token. A token is held to the
/// rules of both kinds of concrete.
/// </summary>
public sealed class ReinforcedLengths
{
    /// <summary>In psi, the least precompression that ACI 318-19 counts for anything (24.4.4.1). No code draws this line.</summary>
    private const double Token = 100;

    private readonly bool isDesigned;
    private readonly double[] areas;
    private readonly bool[] whole;
    private readonly MemberSearch[][] parts;

    /// <param name="isDesigned">False under a code that is worked for prestressed concrete alone. No part is then reinforced.</param>
    internal ReinforcedLengths(Frame frame, IReadOnlyList<MemberSearch> service, bool isDesigned)
    {
        (this.isDesigned, areas) = (isDesigned, [.. frame.Members.Select(member => SectionOutline.Bending(member.Section).Area)]);
        (whole, parts) = (new bool[service.Count], new MemberSearch[service.Count][]);
        foreach (var search in service)
        {
            var stretches = Array.Exists(search.Stations, Holds) ? search.Where(station => Holds(station) ? 1 : -1) : [];
            whole[search.Member] = stretches.Sum(stretch => stretch.To - stretch.From) > (search.To - search.From) / 2;
            parts[search.Member] = whole[search.Member]
                ? [ClearOfTip(search)]
                : [.. stretches.Select(stretch => ClearOfTip(search).Part(stretch.From, stretch.To, [])).OfType<MemberSearch>()];
        }
    }

    public bool Any => Array.Exists(parts, each => each.Length > 0);

    /// <summary>A stage at which only some tendons are stressed makes no token of them.</summary>
    public bool Holds(Station station) =>
        isDesigned
        && station.Force < Token * areas[station.Member] * (1 - 1e-6)
        && (
            station.Force <= 0
            || ((station.Condition.Phase is Phase.Service || whole[station.Member]) && station.Force < Token * station.Section.Gross.Area)
        );

    /// <summary>
    /// What is designed for strength. A plate twists right up to a free edge, where no bar is anchored yet. Without tendons there, the last
    /// depth of a cantilever is left to the hooks of its bars.
    /// </summary>
    public MemberSearch ClearOfTip(MemberSearch search)
    {
        var member = search.Condition.Members[search.Member].Member;
        if (!isDesigned || search.Condition is Condition || !member.IsCantilever)
            return search;
        var tip = search.EndAt(member.Kind is MemberKind.LeftCantilever ? Side.Left : Side.Right);
        var reach = Math.Min(tip.Section.Section.SlabThickness, (search.To - search.From) / 2);
        var (from, to) = member.Kind is MemberKind.LeftCantilever ? (search.From + reach, search.To) : (search.From, search.To - reach);
        return tip.Force > 0 ? search : search.Part(from, to, []) ?? search;
    }

    /// <summary>Whether the code has rules for a section, with its tendons or without any.</summary>
    public bool Covers(Station station) => isDesigned || station.Force > 0;

    /// <summary>Whether most of a member is reinforced concrete. All of it is then detailed as such.</summary>
    public bool IsWhole(int member) => whole[member];

    /// <summary>The stretches of a member in service whose bars are detailed as those of reinforced concrete.</summary>
    public IReadOnlyList<MemberSearch> In(int member) => parts[member];
}
