@needs:ms.cad.roles=dispatcher
Feature: A request reaches the dispatcher
  prETS 300 392-12-6, 6.5.5.1, 6.5.5.2 and 5.2.17

  Scenario Outline: REQUEST with the cause <cause>, and no more, reaches the user
    When the SwMI sends D-FACILITY with CAD REQUEST:
      | ss-cad intercepting swmi call identifier | 77      |
      | interception cause                       | <cause> |
    Then the user receives TNSS-CAD-REQUEST indication:
      | interception cause | <cause> |
      | calling party ssi  | absent  |
      | called party ssi   | absent  |

    Examples:
      | case        | cause                    |
      | CAD-MS-12.1 | undefined                |
      | CAD-MS-12.2 | restricted basic service |
      | CAD-MS-12.3 | restricted area          |

  @CAD-MS-12.4
  Scenario: REQUEST reaches the user with every parameter
    When the SwMI sends D-FACILITY with CAD REQUEST:
      | ss-cad intercepting swmi call identifier  | 77                |
      | interception cause                        | restricted source |
      | calling party address type                | tsi               |
      | calling party ssi                         | Bob               |
      | calling party extension                   | MNI of North      |
      | called party address type                 | ssi               |
      | called party ssi                          | Carol             |
      | restricted area - calling user            | 3                 |
      | restricted area - called user             | 12                |
      | basic service restriction - calling party | speech            |
      | basic service restriction - called party  | data              |
    Then the user receives TNSS-CAD-REQUEST indication:
      | interception cause                | restricted source      |
      | calling party ssi                 | Bob                    |
      | calling party extension           | MNI of North           |
      | called party ssi                  | Carol                  |
      | called party extension            | absent or MNI of Alice |
      | restricted area calling user      | 3                      |
      | restricted area called user       | 12                     |
      | restricted basic service outgoing | speech                 |
      | restricted basic service incoming | data                   |

  Scenario Outline: REQUEST reaches the user with an external <side> party
    When the SwMI sends D-FACILITY with CAD REQUEST:
      | ss-cad intercepting swmi call identifier | 77              |
      | interception cause                       | <cause>         |
      | <side> party address type                | external number |
      | external subscriber number digit         | 0, 9, 0, 1, 7   |
      | <other> party address type               | ssi             |
      | <other> party ssi                        | Bob             |
    Then the user receives TNSS-CAD-REQUEST indication:
      | interception cause      | <cause>                |
      | <side> external number  | 09017                  |
      | <other> party ssi       | Bob                    |
      | <other> party extension | absent or MNI of Alice |

    Examples:
      | case        | side    | other   | cause                  |
      | CAD-MS-12.5 | called  | calling | restricted destination |
      | CAD-MS-12.6 | calling | called  | restricted source      |

  @CAD-MS-12.7
  Scenario: REQUEST in D-SETUP reaches the user, and the call can be answered
    When Bob's call A is diverted to the terminal with the identifier 77
    Then the user receives TNSS-CAD-REQUEST indication:
      | interception cause | restricted basic service |
    And the user receives TNCC-SETUP indication on call A:
      | calling party ssi  | Bob or absent     |
      | communication type | individual        |
      | simplex duplex     | simplex or absent |
    And call A is answered
    And the SwMI can clear call A

  @CAD-MS-15.1
  Scenario: CANCEL reaches the user
    Given the user has been shown request R1, with the identifier 77
    When the SwMI sends D-FACILITY with CAD CANCEL:
      | ss-cad intercepting swmi call identifier | 77 |
    Then the user receives TNSS-CAD-CANCEL indication:
      | request | $R1 |

  @CAD-MS-15.2
  Scenario: CANCEL in the D-RELEASE of a diverted call reaches the user
    Given the user is talking to Bob in diverted call A, with the identifier 77
    When the SwMI sends D-RELEASE on call A with CAD CANCEL:
      | ss-cad intercepting swmi call identifier | 77 |
    Then the user receives TNSS-CAD-CANCEL indication:
      | request | $A |
    And the user receives TNCC-RELEASE indication on call A

  @CAD-MS-15.3
  Scenario: A call unrelated CANCEL of a diverted call reaches the user
    Given the user is talking to Bob in diverted call A, with the identifier 77
    When the SwMI sends D-FACILITY with CAD CANCEL:
      | ss-cad intercepting swmi call identifier | 77 |
    Then the user receives TNSS-CAD-CANCEL indication:
      | request | $A |
    And call A ends, whichever side clears
