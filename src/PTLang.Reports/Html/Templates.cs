using System.Diagnostics.CodeAnalysis;
using PTLang.Reports.Html.Chapters;
using PTLang.Reports.Html.Model;
using PTLang.Reports.Text;
using Scriban;
using Scriban.Parsing;
using Scriban.Runtime;
using Scriban.Syntax;

namespace PTLang.Reports.Html;

/// <summary>A mistake in an office's template. The message starts with its file, line and column.</summary>
public sealed class TemplateException(string message) : Exception(message);

internal static class Templates
{
    private const string Extension = ".sbn";

    public static string Render(OfficeTemplate? office, TemplateObject report)
    {
        var model = new TemplateModel(report);
        if (office is not null)
            return RenderWithinLimits(office, model);

        // Scriban's own defaults stop a loop at 1,000 turns and cut the output at 1 MiB without a word.
        var context = ContextOf(model);
        (context.LoopLimit, context.LimitToString) = (0, 0);
        return Template.Parse(Markup.Resource("report" + Extension), "report").Render(context);
    }

    private static string RenderWithinLimits(OfficeTemplate office, TemplateModel model)
    {
        TemplateException At(SourceSpan span, string message) =>
            new(
                span.FileName == office.Path
                    ? $"{office.Path}:{span.Start.Line + 1}:{span.Start.Column + 1}: {message}"
                    : $"{office.Path}: in the part '{span.FileName}': {message}"
            );

        var template = Template.Parse(office.Text, office.Path);
        if (template.Messages.FirstOrDefault(message => message.Type is ParserMessageType.Error) is { } mistake)
            throw At(mistake.Span, mistake.Message);

        var time = office.Patience + TimeSpan.FromMilliseconds(model.Values / 10.0);
        using var clock = new CancellationTokenSource(time);
        var context = ContextOf(model);
        context.CancellationToken = clock.Token;
        context.LoopLimit = (int)Math.Min(int.MaxValue, 100_000 + 10 * model.Values);
        context.LimitToString = (int)Math.Min(1 << 29, 4_000_000 + 4 * model.Characters + 100 * model.Values);
        context.OnStringLimit = context.OnOutputLimit = ScriptLimitBehavior.Throw;
        try
        {
            return template.Render(context);
        }
        catch (ScriptRuntimeException fault)
        {
            var stopped = $"The template was stopped after {time.TotalSeconds:0} seconds.";
            throw At(fault.Span, clock.IsCancellationRequested ? stopped : fault.OriginalMessage);
        }
    }

    // Scriban reads 'entry.key' and 'date.now.year' by reflection, and a native build keeps only what it is told to.
    [DynamicDependency(DynamicallyAccessedMemberTypes.PublicProperties, typeof(KeyValuePair<string, object>))]
    [DynamicDependency(DynamicallyAccessedMemberTypes.PublicProperties, typeof(DateTime))]
    [DynamicDependency(DynamicallyAccessedMemberTypes.PublicProperties, typeof(TimeSpan))]
    private static TemplateContext ContextOf(TemplateModel model)
    {
        // The functions that run text as code, and the regular expressions, which a time limit cannot interrupt, are left out.
        var (all, kept) = (TemplateContext.GetDefaultBuiltinObject(), new ScriptObject());
        foreach (var name in new[] { "array", "date", "empty", "html", "include", "math", "string" })
            kept[name] = all[name];
        var context = new TemplateContext(kept)
        {
            StrictVariables = true,
            EnableRelaxedMemberAccess = false,
            AutoIndent = false,
            NewLine = "\n",
            TemplateLoader = new Parts(),
        };
        context.PushGlobal(model.Root);
        return context;
    }

    /// <summary>The only things that <c>include</c> can find: the built-in parts.</summary>
    private sealed class Parts : ITemplateLoader
    {
        private static readonly string[] Names =
        [
            .. typeof(Parts)
                .Assembly.GetManifestResourceNames()
                .Where(name => name.EndsWith(Extension, StringComparison.Ordinal))
                .Select(name => name[..^Extension.Length])
                .Order(StringComparer.Ordinal),
        ];

        public string GetPath(TemplateContext context, SourceSpan callerSpan, string templateName) =>
            Names.Contains(templateName)
                ? templateName
                : throw new ScriptRuntimeException(
                    callerSpan,
                    $"A template cannot read files. It can include only these parts: {string.Join(", ", Names)}."
                );

        public string Load(TemplateContext context, SourceSpan callerSpan, string templatePath) =>
            Markup.Resource(templatePath + Extension);

        public ValueTask<string?> LoadAsync(TemplateContext context, SourceSpan callerSpan, string templatePath) =>
            new(Load(context, callerSpan, templatePath));
    }
}
