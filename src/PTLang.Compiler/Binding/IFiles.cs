namespace PTLang.Compiler.Binding;

/// <summary>A file's text, or a few words on why there is none, such as "it does not exist".</summary>
public readonly record struct FileText(SourceText? Source, string? Problem = null);

/// <summary>Where imports come from, so that the disk, unsaved editors and git revisions look alike.</summary>
public interface IFiles
{
    /// <summary>The path of an import, as messages are to print it.</summary>
    string Locate(string importer, string relative);

    /// <summary>The same text for every path that names one file.</summary>
    string Identity(string path);

    FileText Read(string path);
}
