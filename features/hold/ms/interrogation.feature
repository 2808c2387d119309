@needs:ms.hold.interrogation
Feature: Interrogation at the served user's terminal
  EN 300 392-12-12, 5.4.1.1.2 and 5.4.1.2.3

  Scenario Outline: <when>, INTERROGATE goes in U-FACILITY
    Given <state>
    When the user sends TNSS-HOLD-INTERROGATE request
    Then the SwMI receives U-FACILITY with HOLD INTERROGATE
    When the SwMI sends D-FACILITY with HOLD INTERROGATE ACK:
      | interrogation result    | successful |
      | number of calls on hold | 0          |
    Then the user receives TNSS-HOLD-INTERROGATE ACK indication:
      | interrogation result    | successful |
      | number of calls on hold | 0          |
      | call identifier         | absent     |

    Examples:
      | case         | when              | state                          | needs        |
      | HOLD-MS-24.1 | When idle         | Alice has a HOLD subscription  |              |
      | HOLD-MS-24.2 | During a call     | Alice and Bob are in call A    |              |
      | HOLD-MS-24.3 | In a visited SwMI | the terminal migrates to North | ms.migration |

  @HOLD-MS-24.4
  Scenario: With a held call the terminal still asks the SwMI, and the call stays held
    Given the user has call A on hold
    When the user sends TNSS-HOLD-INTERROGATE request
    Then the SwMI receives U-FACILITY with HOLD INTERROGATE
    When the SwMI sends D-FACILITY with HOLD INTERROGATE ACK:
      | interrogation result          | successful |
      | call identifier               | call A     |
      | address type of affected user | ssi        |
      | affected user ssi             | Bob        |
    Then the user receives TNSS-HOLD-INTERROGATE ACK indication:
      | interrogation result    | successful |
      | number of calls on hold | 1          |
      | call identifier         | call A     |
      | other party ssi         | Bob        |
      | other party extension   | absent     |
      | external number         | absent     |
    And the user can retrieve call A

  Scenario Outline: The failure cause "<cause>" reaches the user
    Given the user sends TNSS-HOLD-INTERROGATE request
    And the SwMI receives U-FACILITY with HOLD INTERROGATE
    When the SwMI sends D-FACILITY with HOLD INTERROGATE ACK:
      | interrogation result        | unsuccessful |
      | interrogation failure cause | <cause>      |
      | number of calls on hold     | 0            |
    Then the user receives TNSS-HOLD-INTERROGATE ACK indication:
      | interrogation result        | unsuccessful |
      | interrogation failure cause | <cause>      |
      | number of calls on hold     | 0            |
      | call identifier             | absent       |

    Examples:
      | case         | cause          |
      | HOLD-MS-26.1 | any reason     |
      | HOLD-MS-26.2 | not subscribed |

  Scenario Outline: The generic reject <reject> reaches the user
    Given the user sends TNSS-HOLD-INTERROGATE request
    And the SwMI receives U-FACILITY with HOLD INTERROGATE
    When the SwMI sends D-FACILITY with HOLD <reject>
    Then the user receives TNSS-HOLD-INTERROGATE ACK indication:
      | interrogation result        | unsuccessful |
      | interrogation failure cause | <cause>      |
      | number of calls on hold     | 0            |
      | call identifier             | absent       |

    Examples:
      | case         | reject        | cause         |
      | HOLD-MS-26.3 | NOT SUPPORTED | not supported |
      | HOLD-MS-26.5 | ISI PROBLEM   | any           |

  @HOLD-MS-26.4
  Scenario: The generic reject ACTION NOT SUPPORTED reaches the user
    Given the user sends TNSS-HOLD-INTERROGATE request
    And the SwMI receives U-FACILITY with HOLD INTERROGATE
    When the SwMI sends D-FACILITY with HOLD ACTION NOT SUPPORTED:
      | requested ss pdu type | 5 |
    Then the user receives TNSS-HOLD-INTERROGATE ACK indication:
      | interrogation result    | unsuccessful |
      | number of calls on hold | 0            |
      | call identifier         | absent       |
