using PTLang.Compiler.Diagnostics;
using PTLang.Tests.Support;

namespace PTLang.Tests.Compiler.Schema;

public class AnnexRangeTests
{
    // The jack's default and 'force = auto' both read the annex while the frame is still being lowered.
    [Theory]
    [InlineData("")]
    [InlineData("frame.tendon.force = auto")]
    [InlineData("frame.losses = calculated; frame.redistribution = 10%")]
    public void A_value_out_of_range_in_an_annex_is_one_message(string steps) =>
        Assert.Equal(
            ValueErrors.OutOfRange,
            Assert.Single(Frames.Compile(new Draft($"ec2 one-way; annex.shear-c = 0.9; {steps}").Text).Diagnostics).Kind
        );
}
