@needs:ms.cad.roles=dispatcher
Feature: The dispatcher's answers
  prETS 300 392-12-6, 6.1.1, 6.1.10, 6.1.16 and 6.5.5.1; reading D9

  Scenario Outline: <answer> carries the identifier from REQUEST
    Given the user has been shown request R1, with the identifier 4660
    When the user sends TNSS-CAD-<answer> response:
      | request | $R1 |
    Then the SwMI receives U-FACILITY with CAD <answer>:
      | ss-cad intercepting swmi call identifier | 4660 |

    Examples:
      | case        | answer |
      | CAD-MS-13.1 | ACCEPT |
      | CAD-MS-13.2 | DIVERT |

  @CAD-MS-13.11
  Scenario: The terminal never authorizes a call for a dispatcher who is silent
    Given the user has been shown request R1, with the identifier 4660
    Then the SwMI receives no CAD ACCEPT within 30 s

  Scenario Outline: REJECT carries the identifier, and the cause <cause>
    Given the user has been shown request R1, with the identifier 4660
    When the user sends TNSS-CAD-REJECT response:
      | request         | $R1     |
      | rejection cause | <cause> |
    Then the SwMI receives U-FACILITY with CAD REJECT:
      | ss-cad intercepting swmi call identifier | 4660    |
      | rejection cause                          | <cause> |

    Examples:
      | case        | cause                    |
      | CAD-MS-13.3 | undefined                |
      | CAD-MS-13.4 | restricted basic service |
      | CAD-MS-13.5 | restricted destination   |
      | CAD-MS-13.6 | restricted source        |
      | CAD-MS-13.7 | restricted area          |

  @CAD-MS-13.8
  Scenario: ACCEPT of a diverted call carries the identifier from REQUEST, and not the call's own
    Given the user is talking to Bob in diverted call A, with the identifier 77
    When the user sends TNSS-CAD-ACCEPT response:
      | request | $A |
    Then the SwMI gets CAD ACCEPT for 77 on call A or call unrelated

  @CAD-MS-13.9
  Scenario: REJECT of a diverted call carries the identifier from REQUEST, and the cause
    Given the user is talking to Bob in diverted call A, with the identifier 77
    When the user sends TNSS-CAD-REJECT response:
      | request         | $A              |
      | rejection cause | restricted area |
    Then the SwMI gets CAD REJECT for 77 on call A or call unrelated, with the cause restricted area

  @CAD-MS-13.10
  Scenario: After DIVERT the request is still open, and can be accepted
    Given the user has been shown request R1, with the identifier 77
    And the user sends TNSS-CAD-DIVERT response:
      | request | $R1 |
    And the SwMI receives U-FACILITY with CAD DIVERT
    And Bob and Alice are in call A
    When the user sends TNSS-CAD-ACCEPT response:
      | request | $R1 |
    Then the SwMI gets CAD ACCEPT for 77 on call A or call unrelated

  Scenario Outline: <answer> for a REQUEST with an MNI is routed to that SwMI
    Given the user has been shown request R1, with the identifier 77, from North
    When the user sends TNSS-CAD-<answer> response:
      | request | $R1 |
    Then the SwMI receives U-FACILITY with CAD <answer>:
      | U-FACILITY: routeing                     | by mni       |
      | U-FACILITY: mni                          | MNI of North |
      | ss-cad intercepting swmi call identifier | 77           |

    Examples:
      | case        | answer |
      | CAD-MS-14.1 | ACCEPT |
      | CAD-MS-14.2 | DIVERT |

  @CAD-MS-14.3
  Scenario: REJECT for a REQUEST with an MNI is routed to that SwMI
    Given the user has been shown request R1, with the identifier 77, from South
    When the user sends TNSS-CAD-REJECT response:
      | request         | $R1               |
      | rejection cause | restricted source |
    Then the SwMI receives U-FACILITY with CAD REJECT:
      | U-FACILITY: routeing                     | by mni            |
      | U-FACILITY: mni                          | MNI of South      |
      | ss-cad intercepting swmi call identifier | 77                |
      | rejection cause                          | restricted source |

  @CAD-MS-14.4
  Scenario: ACCEPT of a call that another SwMI has diverted is routed to that SwMI
    Given the user is talking to Bob in diverted call A, with the identifier 77, from North
    When the user sends TNSS-CAD-ACCEPT response:
      | request | $A |
    Then the SwMI gets CAD ACCEPT for 77 on call A or call unrelated, routed to North

  @CAD-MS-16.2 @needs:ms.cad.concurrent
  Scenario: Of two open requests, the older is accepted and the newer cancelled
    Given the user has been shown request R1, with the identifier 77
    And the user has been shown request R2, with the identifier 78
    When the user sends TNSS-CAD-ACCEPT response:
      | request | $R1 |
    Then the SwMI receives U-FACILITY with CAD ACCEPT:
      | ss-cad intercepting swmi call identifier | 77 |
    When the SwMI sends D-FACILITY with CAD CANCEL:
      | ss-cad intercepting swmi call identifier | 78 |
    Then the user receives TNSS-CAD-CANCEL indication:
      | request | $R2 |

  @CAD-MS-16.3 @needs:ms.cad.concurrent
  Scenario: Of two open requests, the older is cancelled and the newer accepted
    Given the user has been shown request R1, with the identifier 77
    And the user has been shown request R2, with the identifier 78
    When the SwMI sends D-FACILITY with CAD CANCEL:
      | ss-cad intercepting swmi call identifier | 77 |
    Then the user receives TNSS-CAD-CANCEL indication:
      | request | $R1 |
    When the user sends TNSS-CAD-ACCEPT response:
      | request | $R2 |
    Then the SwMI receives U-FACILITY with CAD ACCEPT:
      | ss-cad intercepting swmi call identifier | 78 |

  @CAD-MS-16.4 @needs:ms.cad.concurrent
  Scenario: Two SwMIs may use one identifier, and each gets its own answer
    Given the user has been shown request R1, with the identifier 77, from North
    And the user has been shown request R2, with the identifier 77, from South
    When the user sends TNSS-CAD-ACCEPT response:
      | request | $R1 |
    Then the SwMI receives U-FACILITY with CAD ACCEPT:
      | U-FACILITY: routeing                     | by mni       |
      | U-FACILITY: mni                          | MNI of North |
      | ss-cad intercepting swmi call identifier | 77           |
    When the user sends TNSS-CAD-DIVERT response:
      | request | $R2 |
    Then the SwMI receives U-FACILITY with CAD DIVERT:
      | U-FACILITY: routeing                     | by mni       |
      | U-FACILITY: mni                          | MNI of South |
      | ss-cad intercepting swmi call identifier | 77           |

  @CAD-MS-16.5 @needs:ms.cad.concurrent
  Scenario: Two open requests are cancelled, the newer first
    Given the user has been shown request R1, with the identifier 77
    And the user has been shown request R2, with the identifier 78
    When the SwMI sends D-FACILITY with CAD CANCEL:
      | ss-cad intercepting swmi call identifier | 78 |
    Then the user receives TNSS-CAD-CANCEL indication:
      | request | $R2 |
    When the SwMI sends D-FACILITY with CAD CANCEL:
      | ss-cad intercepting swmi call identifier | 77 |
    Then the user receives TNSS-CAD-CANCEL indication:
      | request | $R1 |

  @CAD-MS-15.4
  Scenario: After DIVERT, CANCEL still reaches the user
    Given the user has been shown request R1, with the identifier 77
    And the user sends TNSS-CAD-DIVERT response:
      | request | $R1 |
    And the SwMI receives U-FACILITY with CAD DIVERT
    When the SwMI sends D-FACILITY with CAD CANCEL:
      | ss-cad intercepting swmi call identifier | 77 |
    Then the user receives TNSS-CAD-CANCEL indication:
      | request | $R1 |
