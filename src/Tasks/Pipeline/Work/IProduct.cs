namespace AnsibleDoc.Pipeline.Work;

/// <summary>What later work needs of a result. The cache keeps it.</summary>
internal interface IProduct<TSelf>
{
    static abstract TSelf Read(BinaryReader reader);

    void Write(BinaryWriter writer);
}
