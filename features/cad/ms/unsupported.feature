Feature: CAD PDUs that the terminal does not support
  EN 300 392-9, 8.2

  @CAD-MS-17.1 @needs:!ms.cad.supported
  Scenario: A terminal without CAD should reject INTERCEPTED, and keep the call
    Given Alice rings Bob as call A
    When the SwMI sends D-INFO on call A with CAD INTERCEPTED:
      | interception cause | restricted basic service |
    Then the SwMI should receive U-INFO on call A with CAD NOT SUPPORTED
    And the user should receive no TNCC-RELEASE indication
    And the SwMI should be able to clear call A

  @CAD-MS-17.2 @needs:!ms.cad.supported
  Scenario: A terminal without CAD should reject REQUEST
    When the SwMI sends D-FACILITY with CAD REQUEST:
      | ss-cad intercepting swmi call identifier | 77        |
      | interception cause                       | undefined |
    Then the SwMI should receive U-FACILITY with CAD NOT SUPPORTED

  @CAD-MS-17.3 @needs:ms.cad.roles!=dispatcher
  Scenario: A terminal that is no dispatcher should reject REQUEST alone
    When the SwMI sends D-FACILITY with CAD REQUEST:
      | ss-cad intercepting swmi call identifier | 77        |
      | interception cause                       | undefined |
    Then the SwMI should receive U-FACILITY with CAD ACTION NOT SUPPORTED:
      | requested ss pdu type | {pixit.cad.pdu_types.request} |

  @CAD-MS-17.4 @needs:ms.cad.roles!=calling_user
  Scenario: A terminal that is no calling user should reject INTERCEPTED alone, and keep the call
    Given Alice rings Bob as call A
    When the SwMI sends D-INFO on call A with CAD INTERCEPTED:
      | interception cause | restricted basic service |
    Then the SwMI should receive U-INFO on call A with CAD ACTION NOT SUPPORTED:
      | requested ss pdu type | {pixit.cad.pdu_types.intercepted} |
    And the SwMI should be able to clear call A
