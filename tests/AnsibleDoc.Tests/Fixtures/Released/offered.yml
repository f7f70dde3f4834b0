# All that 0.1.0 offered to a project. Nothing is ever taken off this list.
targets: [BeforeBuild, BeforeAnsibleScan, AfterBuild, Build, CoreBuild, Rebuild, Clean, Check, Preview, Validate, ListRoles,
  Explain, ListAnnotations, Interview, ImportSpec, ExampleConfig, ExportTemplates, Watch, Help]
properties:  # with the values that each takes, where it has a closed set
  AnsibleAnnotationDialect: [Doctor, Autodoc]
  AnsibleAnnotationKinds: [meta, var, tag, action, todo, example]
  AnsibleAnnotationSubtypes: []
  AnsibleDefaultsComments: ["true", "false"]
  AnsibleDefaultsFile: []
  AnsibleDefaultsSource: [Auto, Defaults, Spec]
  AnsibleDefaultsWinner: [First, Last]
  AnsibleDocsCollectionFile: []
  AnsibleDocsDir: []
  AnsibleDocsFile: []
  AnsibleDocsFormat: [md, rst, html, json]
  AnsibleDocsHeader: []
  AnsibleDocsMode: [Inject, Replace]
  AnsibleDocsOrder: [Source, Name]
  AnsibleDocsSectionsDir: []
  AnsibleDocsSourceUrl: []
  AnsibleDocsSphinx: ["true", "false"]
  AnsibleDocsTemplate: []
  AnsibleDocsTemplateDir: []
  AnsibleDocsTemplateText: []
  AnsibleEnableRules: [ANS5019, ANS5020]
  AnsibleExcludeAnnotationFiles: []
  AnsibleExcludeEntryPoints: []
  AnsibleExcludeTags: []
  AnsibleGenerateCollectionPage: ["true", "false"]
  AnsibleGenerateDefaults: ["true", "false"]
  AnsibleGenerateDocs: ["true", "false"]
  AnsibleGenerateSpecs: ["true", "false"]
  AnsibleIgnoreVariables: []
  AnsibleImportConfig: []
  AnsibleImportDefaults: []
  AnsibleImportEntryPoint: []
  AnsibleImportOutput: []
  AnsibleIncludeEntryPoints: []
  AnsibleIncludeVars: ["true", "false"]
  AnsiblePlaybookSchema: []
  AnsiblePlaybookTemplate: []
  AnsibleReadToolConfig: ["true", "false"]
  AnsibleRequiredRule: [Flow, NoDefault]
  AnsibleRoleName: []
  AnsibleRoles: []
  AnsibleRoot: []
  AnsibleSarifFile: []
  AnsibleSchemaDir: []
  AnsibleSpecSchema: []
  AnsibleToolConfig: []
  AnsibleValidateFile: []
  AnsibleVersionAdded: ["true", "false"]
  NoWarn: []
  TreatWarningsAsErrors: ["true", "false"]
  WarningsAsErrors: []
  WarningsNotAsErrors: []
items: [AnsibleRole, AnsibleSpecFile, AnsibleGeneratedFile]
task_parameters: [RunAnsibleDoc.Command, RunAnsibleDoc.Inputs, RunAnsibleDoc.GeneratedFiles, ListAnsibleProperties.Names]
codes: [ANS0001, ANS0002, ANS0003, ANS0004, ANS0005, ANS0006, ANS0007, ANS0008, ANS0009, ANS1001, ANS1002, ANS1003, ANS1004,
  ANS1005, ANS1006, ANS1007, ANS1008, ANS2001, ANS2002, ANS2003, ANS2004, ANS2005, ANS2006, ANS2007, ANS2008, ANS2009, ANS2010,
  ANS2011, ANS2012, ANS2013, ANS2014, ANS2015, ANS2016, ANS2017, ANS2018, ANS2019, ANS2020, ANS2021, ANS2022, ANS2023, ANS2024,
  ANS2025, ANS2026, ANS2027, ANS2028, ANS2029, ANS2030, ANS2031, ANS3001, ANS4001, ANS4002, ANS4003, ANS4004, ANS4005, ANS4006,
  ANS4007, ANS4008, ANS4009, ANS4010, ANS4011, ANS4012, ANS5001, ANS5002, ANS5003, ANS5004, ANS5005, ANS5006, ANS5007, ANS5008,
  ANS5009, ANS5010, ANS5011, ANS5012, ANS5013, ANS5014, ANS5015, ANS5016, ANS5017, ANS5018, ANS5019, ANS5020, ANS6001, ANS6002,
  ANS6003, ANS6004, ANS6005, ANS6006, ANS7001, ANS7002, ANS7101, ANS7102, ANS7201, ANS7202, ANS7203, ANS7204, ANS7205, ANS7206,
  ANS9001]
filters: [text, prose, inline, cell, code, code_list, "code_block: 'yaml'", "link: 'a'", "code_link: 'a'", "variable_link: 'a'",
  role_link, source_link, anchor, label, "heading: 2", "hang: 2", to_md, to_rst, to_html, ansible_doc_markup, to_yaml, to_json,
  json]
sections: [role, title, requirements, entry_points, entry_point, table, results, variable, tags, examples, playbook_example,
  dependencies, todos, credits, collection, report, playbook]
variables:  # by page, then by the object that has them; [] is an item of a list
  role:
    "": [role, page, annotations, content, metadata, galaxy_collection, argument_specs, entrypoint_options, entrypoint_choices,
      name, spec_file_name, spec_file_dict]
    page: [format, path, project, site, has_title]
    annotations: [all, by_kind, by_role, duplicates]
    role: [name, full_name, title, collection, version, short_description, introduction, keywords, issue_tracker, license,
      authors, min_ansible_version, collections, requirements, platforms, entry_points, has_several_entry_points, tags, examples,
      dependencies, includes, todos, actions]
    "role.platforms[]": [name, versions]
    "role.tags[]": [name, description]
    "role.examples[]": [title, description, code]
    "role.entry_points[]": [name, anchor, short_description, description, authors, version_added, deprecated, notes, see_also,
      introduction, options, outputs, locals, groups, conditions, playbook, needs_example]
    "role.entry_points[].groups[]": [title, options]
    "role.entry_points[].options[]": [name, path, anchor, source, same_as, description, summary, is_documented, type, elements,
      full_type, choices, aliases, keys, required, required_when, conditions, has_default, default, is_secret, default_text,
      default_yaml, default_summary, resolved_default, spec_default, fallback, overrides, version_added, deprecated, example,
      is_unlisted, options, descendants, facts, listings, details]
    "role.entry_points[].options[].source": [file, line]
    "role.entry_points[].options[].facts[]": [label, value]
    "role.todos[]": [kind, key, subtype, value, description, text, role, file, line, source, is_duplicate]
  collection:
    collection: [name, version, description, roles, playbooks, graphs, undocumented, shared_tags, duplicates, todos]
    "collection.roles[]": [name, description, url, calls, callers, variable_count, undocumented]
    "collection.playbooks[]": [name, description, url, calls]
  playbook:
    "": [name, spec_file_name, spec_file_dict, annotations, page, playbook]
    playbook: [name, title, source, hosts, roles, entries, tags, actions, todos, examples, license, authors, label]
    "playbook.entries[]": [name, anchor, short_description, description, introduction, requirements, version_added, options,
      conditions, outputs, locals]
