namespace AnsibleDoc.Ansible;

/// <summary>The families of ansible-core releases that judge some values differently.</summary>
[Flags]
internal enum AnsibleVersions
{
    None = 0,
    Core214 = 1,
    Core215To217 = 2,
    Core218 = 4,
    Since219 = 8,
    Before218 = Core214 | Core215To217,
    Before219 = Before218 | Core218,
    Core215To218 = Core215To217 | Core218,
    Since218 = Core218 | Since219,
    Since215 = Core215To217 | Since218,
    All = Core214 | Since215,
}
