using PTLang.Compiler.Schema;
using PTLang.Compiler.Values;
using static PTLang.Syntax.Text.Spelling;

namespace PTLang.Compiler.Diagnostics;

/// <summary>Values that cannot be worked out, or that their property does not take.</summary>
internal static class ValueErrors
{
    public static readonly DiagnosticKind WrongType = new(
        "PT2007", Severity.Error, "The wrong kind of value",
        "Each property takes certain kinds of value. Every value with a dimension needs its unit, zero excepted: 'depth = 8 in'."
    );
    public static readonly DiagnosticKind BadArithmetic = new(
        "PT2008", Severity.Error, "Invalid arithmetic",
        "Only values of one dimension can be added, subtracted or compared, in any mix of units. Nothing can be divided by zero."
    );
    public static readonly DiagnosticKind OutOfRange = new(
        "PT2009", Severity.Error, "A value out of range",
        "The value lies outside what a real floor can have. The usual cause is the unit: ksi for psi, or feet for inches."
    );
    public static readonly DiagnosticKind HeavyLoad = new(
        "PT2080", Severity.Warning, "A load whose unit may be wrong",
        "The load is above 2 ksf, 40 klf, 2,000 kip or 10,000 kip-ft (96 kPa, 584 kN/m, 8.9 MN or 13,560 kN-m). It is used as written. "
            + "The usual cause is the unit: ksf for psf, klf for plf, kip for lb, or MN for kN."
    );

    internal static readonly Message
        ListTooDeep = WrongType.Says("No property takes lists more than two deep."),
        DivisionByZero = BadArithmetic.Says("This divides by zero."),
        Overflow = OutOfRange.Says("The result is too large to hold."),
        BarDiameter = OutOfRange.Says("A bar's diameter must lie between 5 mm and 58 mm."),
        FciAboveFc = OutOfRange.Says("The strength at stressing cannot be above fc."),
        JackingAboveFpu = OutOfRange.Says("The stress at the jack cannot be above fpu."),
        FseAboveJacking = OutOfRange.Says("The effective stress is above the stress at the jack. State a lower 'fse'."),
        LossTooLarge = OutOfRange.Says("This is half the stress at the jack, or more. Give the loss, not what is left."),
        NoTributary = OutOfRange.Says("The two tributaries cannot both be zero."),
        OneWayMembrane = OutOfRange.Says("A membrane needs tension both ways. Use 1% to 99%, or method = saether for a banded layout.");

    internal static Message WrongListing(PropertySchema property, Value value) =>
        WrongType.Says($"'{property.Name}' takes {property.Type.Description}, but this is {value.Kind}.");
    internal static Message WrongRow(PropertySchema property) => WrongType.Says($"'{property.Name}' takes {property.Type.Description}.");
    internal static Message NotWhole(PropertySchema property) => WrongType.Says($"'{property.Name}' takes a whole number.");
    internal static Message NoBarName(PropertySchema property, string word) =>
        WrongType.Says($"{Quote(word)} is no bar size and no let. '{property.Name}' takes {property.Type.Alternatives}.");
    internal static Message WrongWord(PropertySchema property, string word, string? closest) => WrongType.Says(
        $"'{property.Name}' cannot be {Quote(word)}.{(closest is null ? $" It takes {property.Type.Alternatives}." : Suggest(closest))}",
        closest
    );

    internal static Message WrongKind(PropertySchema property, Value value, string written)
    {
        var takes = $"'{property.Name}' takes {property.Type.Alternatives}";
        if (property.Type.IsText)
            return new(WrongType, $"{takes}.", $"\"{written}\"", "Put it in quotes");
        if (value is not NumberValue { Unit: null } bare || bare.Dimension != Dimension.None || property.Type.Numbers is not [var form, ..])
            return WrongType.Says($"{takes}, but this is {value.Kind}.");
        var units =
            form.Measure == Measure.Number
                ? UnitOfMeasure.All.Where(unit => unit.Dimension == form.Dimension).Select(unit => unit.Symbol)
                : [form.Measure.In(UnitSystem.Us).Symbol, form.Measure.In(UnitSystem.Si).Symbol];
        return WrongType.Says($"{Quote(written)} needs a unit, such as {List(units)}: {takes}.");
    }

    internal static Message NotNumber(Value value) => BadArithmetic.Says($"Arithmetic takes numbers, and this is {value.Kind}.");
    internal static Message TooFewArguments(string function) => BadArithmetic.Says($"'{function}' takes two values or more.");
    internal static Message UnlikeOperands(NumberValue before, NumberValue next) => BadArithmetic.Says(
        $"This is {next.Kind}, but what comes before it is {before.Kind}."
            + (before.Unit is null || next.Unit is null ? " Is a unit missing?" : "")
    );

    /// <param name="bare">Whether it was written without a unit.</param>
    internal static Message PastBound(PropertySchema property, NumberValue number, NumberForm form, bool bare)
    {
        var low = number.Amount < form.Least;
        var bound = (number with { Amount = low ? form.Least : form.Most }).Format(number.OwnSystem);
        var hint = !bare ? " Is the unit right?" : form.Measure == Measure.Percent ? " Is '%' missing?" : "";
        return OutOfRange.Says(
            low && number.Amount <= 0 && form.Least > 0 ? $"'{property.Name}' must be greater than zero."
            : low && form.Least == 0 ? $"'{property.Name}' cannot be negative."
            : $"'{property.Name}' is {(low ? "below" : "above")} its limit of {bound}.{hint}"
        );
    }

    internal static Message NoBarSize(string name) =>
        OutOfRange.Says($"There is no bar {Quote(name)}. The sizes are #3 to #11, or a diameter such as 16 mm.");
    internal static Message BoundsReversed(PropertySchema key) => OutOfRange.Says($"'{key.Name}' is [min, max], in that order.");
    internal static Message NegativeReach(PropertySchema key) =>
        OutOfRange.Says($"'{key.Name}' is a reach from the centreline, and cannot be negative.");
    internal static Message TooManyDepths(int most) =>
        OutOfRange.Says($"That is more than {most} depths to try. Narrow the range, or give a larger 'depth-step'.");

    /// <param name="likelier">The unit that was probably meant.</param>
    internal static Message TooHeavy(NumberValue load, string? likelier) => HeavyLoad.Says(
        $"This load is {load.Format(load.OwnSystem)}, which is far more than floors usually carry. "
            + (likelier is null ? "Is the unit right?" : $"Did you mean {likelier}, not {load.Unit!.Symbol}?")
    );
}
