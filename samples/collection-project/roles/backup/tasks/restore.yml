---
# Unpacks an archive over the published site.
#
# Variables:
#   backup_restore_name: The archive to unpack, without its extension.

- name: Unpack the archive
  ansible.builtin.unarchive:
    src: "{{ workspace_root }}/backups/{{ backup_restore_name }}.tar.gz"
    dest: "{{ workspace_root }}"
    remote_src: true
