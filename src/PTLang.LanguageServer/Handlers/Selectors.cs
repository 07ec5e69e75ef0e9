using OmniSharp.Extensions.LanguageServer.Protocol.Models;

namespace PTLang.LanguageServer.Handlers;

internal static class Selectors
{
    public static TextDocumentSelector Designs { get; } = TextDocumentSelector.ForLanguage("ptlang");
}
