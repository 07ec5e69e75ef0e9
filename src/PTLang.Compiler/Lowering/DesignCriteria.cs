using PTLang.Compiler.Binding;
using PTLang.Compiler.Schema;
using PTLang.Compiler.Values;
using PTLang.Design.Basis;
using PTLang.Design.Checks;
using PTLang.Design.Floors;
using PTLang.Design.Steel;
using PTLang.Engine.Model;
using PTLang.Engine.Quantities;
using PTLang.Syntax.Units;

namespace PTLang.Compiler.Lowering;

/// <summary>What a frame is judged by: cover, limits, factors, prices, and the frame's own options.</summary>
internal sealed class DesignCriteria(FrameContext context, Reader top, Frame frame)
{
    public Criteria Of(Rebar rebar)
    {
        // A code with exposure classes of its own reads them from its settings.
        var exposure = Enum.TryParse<Exposure>(top.Word("exposure"), ignoreCase: true, out var known) ? known : default;
        var hours = (top.Optional("fire-rating") ?? 0) * 24;
        var (twoWay, calculated) = (frame.System is StructuralSystem.TwoWay, frame.Options.CalculatedLosses);
        top.NoEffect(
            "outside a two-way frame",
            twoWay ? [] : ["cross-precompression", "free-edge", "layout", "column-strip", "bundle", "line"]
        );
        top.NoEffect("with calculated losses", calculated ? ["transfer-ratio"] : []);
        top.NoEffect("in a floor, which counts its own bars", context.Line is null ? [] : ["cross-steel"]);
        var unlaid = new Criteria(context.Code, rebar, [], new(0, 0, 0, 0, 0))
        {
            Exposure = exposure,
            FireHours = hours,
            Settings = context.Settings,
        };
        return unlaid with
        {
            Covers = Covers(unlaid),
            Prices = Prices(Single("prices")),
            Sustained = top.Number("sustained"),
            LongTermFactor = top.Number("long-term-factor"),
            CrossPrecompression = twoWay && context.Line is null ? top.Number("cross-precompression") : 0,
            Aci421Shares = top.Has("gamma-v") && top.Word("gamma-v") is "ACI421",
            Drift = DriftLowering.Of(top),
            Strips = twoWay ? Strips() : null,
            Redistribution = top.Value("redistribution") switch
            {
                NumberValue share => share.Amount,
                WordValue { Word: "best" } => null,
                _ => 0,
            },
            ThreeQuarterPatterns = top.Word("live-pattern") is "three-quarter",
            StrainCompatibility = top.Flag("strain-compatibility") is true,
            ReserveStrength = top.Flag("reserve-strength"),
            CrackingMoment = top.Flag("cracking-moment"),
            CrackedStiffness = top.Choice<CrackedStiffness>("cracked-stiffness"),
            Humidity = top.Number("humidity"),
            StressingAge = top.Number("stressing-age"),
            Limits = Limits(Single("limits")),
            Factors = Single("factors") is var factors
                ? new(factors.Optional("dead"), factors.Optional("live"), factors.Optional("wind"), factors.Optional("secondary"))
                : new(),
            Temperature = Temperature(Single("temperature")),
            Settings = context.Settings,
        };
    }

    private StripLayout? Strips()
    {
        top.Value("line");
        if (context.Line is { } line)
            top.Word("layout", line.Along.Layout.ToString().ToLowerInvariant());
        if ((context.Line?.Along.Layout ?? top.Choice<TendonSpread>("layout")) is not { } layout)
        {
            top.NoEffect("without a 'layout'", "column-strip", "bundle");
            return null;
        }

        if (layout is not TendonSpread.Strips)
            top.NoEffect("unless the layout is 'strips'", "column-strip");
        return new(layout, layout is TendonSpread.Strips ? top.Number("column-strip") : 0, (int)top.Number("bundle"));
    }

    private Reader Single(string keyword) =>
        CodeProperties.Read(context.Read(context.Single(keyword) ?? context.Unwritten(Language.Frame.Statement(keyword)!), new(keyword)));

    private ValueList<Cover> Covers(Criteria unlaid)
    {
        var (rebar, hours, strands) = (unlaid.Rebar, unlaid.FireHours, Materials.StrandsOf(top, frame.Options.CalculatedLosses));
        var merged = new Block?[frame.Members.Count];
        foreach (var block in context.Sound("cover"))
        {
            if (block.On.Count == 0 && !context.Budget.Uses(block, merged.Length))
                break;
            foreach (
                var member in block.On.Count == 0 ? Enumerable.Range(0, merged.Length) : context.Grid.MembersOf(context, block, block.On)
            )
            {
                context.Applies(block, Site.Member(member));
                merged[member] = block.Over(merged[member]);
            }
        }

        Overruled.Warn(context, context.Frame.All("cover"), merged);
        ValueList<Cover> covers =
        [
            .. frame.Members.Select(
                (member, i) =>
                {
                    var read = context.Read(
                        merged[i] ?? context.Unwritten(Language.Frame.Statement("cover")!),
                        new("cover", "", member.Name),
                        shared: true
                    );
                    var code = context.Code.CoverFor(new(frame, unlaid), i, strands);
                    code = context.Line?.Layered(code, rebar, Materials.StrandOf(top, top, frame.Options.CalculatedLosses)) ?? code;
                    var cover = new Cover(
                        read.Number("tendon-top", code.TendonTop),
                        read.Number("tendon-bottom", code.TendonBottom),
                        read.Number("bar-top", code.BarTop),
                        read.Number("bar-bottom", code.BarBottom)
                    );
                    var depth = member.Stretches().Min(part => Math.Min(part.Start.Depth, part.End.Depth));
                    if (Math.Max(cover.TendonTop + cover.TendonBottom, cover.BarTop + cover.BarBottom) + 0.5 > depth)
                    {
                        context.Say(
                            FrameErrors.Geometry,
                            (merged[i] ?? context.Grid.Members[i].Block).Head,
                            $"The cover leaves no room for steel in {Positions.Phrase(member)}, which is {context.Size(depth)} deep. Deepen it, or state less 'cover'."
                        );
                    }

                    return cover;
                }
            ),
        ];

        if (!top.Has("exposure") && !context.Frame.All("cover").Any() && context.Line is not { OnTop: false })
        {
            context.Say(
                FrameErrors.AssumedCover,
                context.Frame.Head,
                $"Cover is taken as {context.Size(covers.Min(cover => cover.TendonTop))} at the top and {context.Size(covers.Min(cover => cover.TendonBottom))} "
                    + $"at the bottom, for an {top.Word("exposure")} exposure{(hours > 0 ? "" : ", and allows nothing for fire")}. State 'exposure' or 'cover'."
            );
        }

        return covers;
    }

    private static Limits Limits(Reader read)
    {
        StressLimit? Stress(string name) =>
            read.Value(name) is NumberValue limit
                ? new(
                    limit.Amount,
                    limit.Dimension == Dimension.RootStress ? LimitBasis.Root
                        : limit.Dimension == Dimension.None ? LimitBasis.Share
                        : LimitBasis.Stress
                )
                : null;
        Bounds? Range(string name)
        {
            if (read.Numbers(name) is not [var least, var most])
                return null;
            if (most < least)
                read.Say(CompilerErrors.OutOfRange, name, $"'{name}' is [min, max], in that order.");
            return new(least, most);
        }

        return new()
        {
            Tension = Stress("tension"),
            Compression = Stress("compression"),
            TransferTension = Stress("transfer-tension"),
            TransferCompression = Stress("transfer-compression"),
            Precompression = Range("precompression"),
            Balanced = Range("balanced"),
            LiveDeflection = read.Optional("live-deflection"),
            TotalDeflection = read.Optional("total-deflection"),
        };
    }

    private static Prices Prices(Reader read)
    {
        var (weight, volume) = read.Word("per") is "kg" ? (Units.Kilogram, Math.Pow(Units.Metre, 3)) : (1, Units.CubicYard);
        return new(
            read.Number("strand", 2 * weight) / weight,
            read.Number("rebar", 1.2 * weight) / weight,
            read.Number("anchor"),
            read.Number("stud"),
            read.Number("concrete", 200 * volume / Units.CubicYard) / volume
        );
    }

    private TemperatureTendons? Temperature(Reader read)
    {
        if (read.Block.Syntax == context.Frame.Syntax)
            return null;
        if (frame.System is not StructuralSystem.OneWay || Enumerable.Range(0, frame.Members.Count).All(frame.IsBeam))
            context.Say(
                CompilerErrors.Meaningless,
                read.Block.Head,
                "Temperature tendons run across a one-way slab, and this frame is not one. Take them out."
            );
        return Materials.StrandOf(read, top, frame.Options.CalculatedLosses) is { } strand
            ? new(strand, read.Number("strands"), read.Number("spacing"))
            : null;
    }
}
