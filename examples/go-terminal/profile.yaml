format: 1
identification:
  product: go-terminal
roles: [ms]
ms:
  hold:
    supported: yes
    # A profile with HOLD must have these, though no selected case holds a call.
    max_calls: 1
    invocation_timer: 5s
    retrieval_timer: 5s
    inform_1: yes
    inform_2: yes
