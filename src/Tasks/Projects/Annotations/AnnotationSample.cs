namespace AnsibleDoc.Projects.Annotations;

/// <summary>What the <c>ExampleAnnotations</c> target prints: each kind of annotation, as a file that can be copied from.</summary>
internal static class AnnotationSample
{
    public const string Text = """
        # Annotations are comment lines in any YAML file of a role, or in a playbook. The two forms can be mixed.

        # In ansible-doctor's form, a subtype says which fact is given.

        # @meta description: Sets up a cache.
        # @var cache_size:description: The size of the cache in MB.
        # @var cache_size:type: int
        # @var cache_size:example: $ 512
        cache_size: 256

        # @var cache_peers:description: >
        # Other caches to ask first.
        #
        # They are tried in order.
        # @end
        # @var cache_peers:deprecated: Use a shared disk.
        cache_peers: []

        # @var cache_name:required: true
        # @tag flush:description: Empties the cache.
        # @todo bug: A restart is slow.

        # In ansible-autodoc's form, the description follows a second hash.

        # @var cache_dir # Where the cache is kept.
        # @example On a second disk #
        # cache_dir: /mnt/cache
        # @end
        cache_dir: /var/cache/web

        # @action install # Installs the packages.
        """;
}
