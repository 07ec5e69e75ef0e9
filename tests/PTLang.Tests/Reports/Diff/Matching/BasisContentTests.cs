using System.Reflection;
using System.Runtime.CompilerServices;
using PTLang.Codes;
using PTLang.Design.Basis;
using PTLang.Engine.Model;
using PTLang.Reports.Diff.Matching;
using PTLang.Tests.Support;
using static PTLang.Tests.Reports.Diff.DiffSamples;

namespace PTLang.Tests.Reports.Diff.Matching;

/// <summary>A diff finds a change only in what it compares, so these walk the model by reflection, and ask for every field of it.</summary>
public class BasisContentTests
{
    private const BindingFlags Own = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic;

    [Fact]
    public void Every_field_of_a_basis_is_compared()
    {
        var fields = RecordsIn(typeof(DesignBasis), []).SelectMany(FieldsOf).ToList();

        Assert.Contains(fields, field => field.DeclaringType == typeof(Profile));
        Assert.Empty(fields.Where(field => !IsCompared(field)).Select(field => $"{field.DeclaringType!.Name}.{field.Name}"));
    }

    [Fact]
    public void Every_field_of_the_project_is_compared() =>
        Assert.All(typeof(PTLang.Compiler.Output.Project).GetProperties().Select(property => property.Name.ToLowerInvariant()), name =>
            Assert.Equal(name, Assert.Single(DiffOf(Plate, $"{Plate}\nproject {{ {name} = \"x\" }}").Inputs).Property)
        );

    [Fact]
    public void Rounding_is_no_difference_and_a_thousandth_is_named_by_its_part()
    {
        var basis = Frames.Compile(Plate).Frames[0].Basis!;
        IEnumerable<string> Differences(double factor)
        {
            var concrete = basis.Frame.Concrete with { Modulus = factor * basis.Frame.Concrete.Modulus };
            return new BasisComparer(withNames: true).Differences(basis, basis with { Frame = basis.Frame with { Concrete = concrete } });
        }

        Assert.Empty(Differences(1 + 1e-8));
        Assert.Equal(["concrete"], Differences(1.001));
    }

    private static bool IsCompared(FieldInfo field)
    {
        var (blank, changed) = (Blank(field.DeclaringType!), Blank(field.DeclaringType!));
        field.SetValue(changed, NotBlank(field.FieldType));
        return (BasisContent.Of(blank), BasisContent.Of(changed)) is ({ } before, { } after) && !before.SequenceEqual(after);
    }

    // A site has no number that could be rounded, so its own equality serves.
    private static HashSet<Type> RecordsIn(Type type, HashSet<Type> found)
    {
        var isRecord = type.GetMethod("PrintMembers", Own) is not null && type != typeof(Site);
        foreach (var inner in !isRecord ? type.GenericTypeArguments : found.Add(type) ? FieldsOf(type).Select(one => one.FieldType) : [])
            RecordsIn(inner, found);
        return found;
    }

    // A crossing is a result of other frames, whose own inputs are compared. Its inner details are not public.
    private static IEnumerable<FieldInfo> FieldsOf(Type type) =>
        type.GetFields(Own).Where(field => type != typeof(Crossing) || type.GetProperty(field.Name.Split('<', '>')[1]) is not null);

    private static object Blank(Type type) => RuntimeHelpers.GetUninitializedObject(type);

    private static object NotBlank(Type declared)
    {
        var type = Nullable.GetUnderlyingType(declared) ?? declared;
        if (type.IsEnum)
            return Enum.ToObject(type, 1);
        if (type.IsPrimitive || type == typeof(string))
            return Convert.ChangeType(1, type);
        if (type.IsInterface)
            return DesignCodes.All[0];
        var value = Blank(type);
        if (type.IsValueType)
            type.GetFields(Own)[0].SetValue(value, NotBlank(type.GetFields(Own)[0].FieldType));
        return value;
    }
}
