by_os: {Debian: a}
package: '{{ by_os[ansible_os_family] }}'
