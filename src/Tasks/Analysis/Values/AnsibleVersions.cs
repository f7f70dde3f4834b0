namespace AnsibleDoc.Analysis;

/// <summary>The families of ansible-core releases that judge some values differently.</summary>
[Flags]
internal enum AnsibleVersions
{
    None = 0,
    Core214 = 1,
    Core215To218 = 2,
    Core219AndLater = 4,
    Before219 = Core214 | Core215To218,
    Since215 = Core215To218 | Core219AndLater,
    All = Core214 | Since215,
}
