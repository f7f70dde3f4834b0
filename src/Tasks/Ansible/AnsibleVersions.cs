namespace AnsibleDoc.Ansible;

/// <summary>A set of ansible-core release series. The first stands for all earlier ones too, and the last for all later ones.</summary>
[Flags]
internal enum AnsibleVersions
{
    None = 0,
    Core214 = 1,
    Core215 = 2,
    Core216 = 4,
    Core217 = 8,
    Core218 = 16,
    Core219 = 32,
    Core220 = 64,
    Core221 = 128,
    Since222 = 256,
    Since221 = Core221 | Since222,
    Since220 = Core220 | Since221,
    Since219 = Core219 | Since220,
    Since218 = Core218 | Since219,
    Since217 = Core217 | Since218,
    Since215 = Core215 | Core216 | Since217,
    All = Core214 | Since215,
    Before217 = All & ~Since217,
    Before218 = All & ~Since218,
    Before219 = All & ~Since219,
    Before222 = All & ~Since222,
    Core215To218 = Since215 & Before219,
}
