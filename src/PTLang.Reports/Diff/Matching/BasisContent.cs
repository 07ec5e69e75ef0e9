using System.Collections;
using System.Collections.Concurrent;
using System.Reflection;
using PTLang.Design.Basis;
using PTLang.Design.Punching;
using PTLang.Design.Steel;
using PTLang.Engine.Model;

namespace PTLang.Reports.Diff.Matching;

/// <summary>
/// Compares two bases as their own equality does, field by field, but allows for rounding and for order that means nothing.
/// It is the last word on "same": a field that is added to the model is compared without being named here.
/// </summary>
internal sealed class BasisContent(bool withNames, double share = Sameness.Share)
{
    // The order of any other list counts.
    private static readonly HashSet<Type> Unordered =
    [
        typeof(Load),
        typeof(EndMoments),
        typeof(Opening),
        typeof(BarGroup),
        typeof(StirrupZone),
        typeof(StudRails),
        typeof(Crossing),
        typeof(Measurement),
        typeof(string),
    ];

    private static readonly ConcurrentDictionary<Type, FieldInfo[]?> Fields = [];

    /// <summary>The parts that differ, such as "Loads" or "Crossings". The frame's own name is not one of them.</summary>
    public IEnumerable<string> Differences(DesignBasis old, DesignBasis now)
    {
        var (a, b) = (Canonical(old), Canonical(now));
        return from part in FieldsOf(typeof(DesignBasis))!
               let pair = (Old: part.GetValue(a), New: part.GetValue(b))
               from name in FieldsOf(part.FieldType) is { } fields && pair is { Old: not null, New: not null }
                   ? fields.Where(inner => !Same(inner.GetValue(pair.Old), inner.GetValue(pair.New)))
                   : [part]
               where name != part || !Same(pair.Old, pair.New)
               select name.Name.Split('<', '>').First(piece => piece != "");
    }

    // Tendons are put in order, and loads that act as one without a name are known by their members.
    private DesignBasis Canonical(DesignBasis basis)
    {
        var frame = basis.Frame;
        var order = frame
            .Tendons.Index()
            .OrderBy(tendon => withNames ? tendon.Item.Name : "", Sameness.Names)
            .ThenBy(tendon => (tendon.Item.Runs[0].Member, tendon.Item.Runs.Count, tendon.Item.Strands))
            .Select(tendon => tendon.Index)
            .ToList();
        var groups = frame
            .Loads.GroupBy(load => load.Group)
            .ToDictionary(
                group => group.Key,
                group => group.Key.Contains(' ') ? string.Join(' ', group.Select(load => load.Member).Order()) : group.Key
            );
        var loads = frame.Loads.Select(load => load with { Group = groups[load.Group] });
        var readings = basis.Criteria.Measurements.Select(reading => reading with { Tendon = order.IndexOf(reading.Tendon) });
        return basis with
        {
            Frame = frame with { Name = "", Tendons = [.. order.Select(i => frame.Tendons[i])], Loads = [.. loads] },
            Criteria = basis.Criteria with { Measurements = [.. readings] },
        };
    }

    private bool Same(object? a, object? b) =>
        (a, b) switch
        {
            _ when Equals(a, b) => true,
            (null, _) or (_, null) => false,
            (double x, double y) => Sameness.Of(x, y, share),
            (CodeSetting x, CodeSetting y) when x.Name != y.Name || x.Word != y.Word => false,
            (string x, string y) => !withNames || Sameness.Names.Equals(x, y),
            (IEnumerable x, IEnumerable y) => SameItems([.. x.Cast<object>()], [.. y.Cast<object>()]),
            _ => a.GetType() == b.GetType()
                && FieldsOf(a.GetType()) is { } fields
                && Array.TrueForAll(fields, inner => Same(inner.GetValue(a), inner.GetValue(b))),
        };

    private bool SameItems(List<object> olds, List<object> news)
    {
        if (olds.Count != news.Count)
            return false;
        if (olds.Count == 0 || !Unordered.Contains(olds[0].GetType()))
            return olds.Zip(news, Same).All(same => same);

        foreach (var old in olds)
        {
            var twin = news.IndexOf(old) is >= 0 and var equal ? equal : news.FindIndex(item => Same(old, item));
            if (twin < 0)
                return false;
            news.RemoveAt(twin);
        }

        return true;
    }

    // Null for what is not a record, and so has an equality of its own.
    private static FieldInfo[]? FieldsOf(Type type) =>
        Fields.GetOrAdd(type, _ =>
            type.GetMethod("PrintMembers", BindingFlags.Instance | BindingFlags.NonPublic) is null ? null : [.. FieldsIn(type)]
        );

    private static IEnumerable<FieldInfo> FieldsIn(Type? type) =>
        type is null
            ? []
            : type.GetFields(BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly)
                .Concat(FieldsIn(type.BaseType));
}
