# The profile of the example terminal. Its timers are those in stack/hold.py.
format: 1
identification:
  product: python-terminal
  version: "1.0"
roles: [ms]
ms:
  duplex: yes
  group_calls: yes
  migration: yes
  hold:
    supported: yes
    max_calls: 7
    location_change: yes
    migration: yes
    interrogation: yes
    inform_1: yes
    inform_2: yes
    inform_3: yes
    automatic_retry: yes
    invocation_timer: 8.5s
    retrieval_timer: 12s
    migration_timer: 21s
    roaming_timer: 16s
    repeat_timer: 9s
