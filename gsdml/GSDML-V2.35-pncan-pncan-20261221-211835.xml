<?xml version="1.0" encoding="utf-8"?>
<ISO15745Profile xmlns="http://www.profibus.com/GSDML/2003/11/DeviceProfile" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.profibus.com/GSDML/2003/11/DeviceProfile ..\xsd\GSDML-DeviceProfile-V2.35.xsd">
	<ProfileHeader>
		<ProfileIdentification>PROFINET Device Profile</ProfileIdentification>
		<ProfileRevision>1.00</ProfileRevision>
		<ProfileName>Device Profile for PROFINET Devices</ProfileName>
		<ProfileSource>PROFIBUS Nutzerorganisation e. V. (PNO)</ProfileSource>
		<ProfileClassID>Device</ProfileClassID>
		<ISO15745Reference>
			<ISO15745Part>4</ISO15745Part>
			<ISO15745Edition>1</ISO15745Edition>
			<ProfileTechnology>GSDML</ProfileTechnology>
		</ISO15745Reference>
	</ProfileHeader>
	<ProfileBody>
		<DeviceIdentity VendorID="0xFFFF" DeviceID="0x0CA1">
			<InfoText TextId="t-a-gateway-between-profinet-io-and"/>
			<VendorName Value="pncan"/>
		</DeviceIdentity>
		<DeviceFunction>
			<Family MainFamily="Gateway" ProductFamily="pncan"/>
		</DeviceFunction>
		<ApplicationProcess>
			<DeviceAccessPointList>
				<DeviceAccessPointItem ID="gateway" ModuleIdentNumber="0x00000101" PNIO_Version="V2.35" PhysicalSlots="0..512" FixedInSlots="0" MinDeviceInterval="8" DNS_CompatibleName="pncan" ObjectUUID_LocalIndex="1" MultipleWriteSupported="true" MaxSupportedRecordSize="32768" DeviceAccessSupported="true" NumberOfDeviceAccessAR="1" CheckDeviceID_Allowed="true" NameOfStationNotTransferable="false" LLDP_NoD_Supported="true" ResetToFactoryModes="1 2">
					<ModuleInfo>
						<Name TextId="t-pncan-gateway"/>
						<InfoText TextId="t-exchanges-can-and-can-fd-frames"/>
						<VendorName Value="pncan"/>
						<OrderNumber Value="pncan"/>
						<HardwareRelease Value="1"/>
						<SoftwareRelease Value="V0.1.0"/>
					</ModuleInfo>
					<CertificationInfo ConformanceClass="B" ApplicationClass="" NetloadClass="I"/>
					<IOConfigData MaxInputLength="1440" MaxOutputLength="1440"/>
					<UseableModules>
						<ModuleItemRef ModuleItemTarget="in-11-1" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-11-2" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-11-3" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-11-4" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-11-5" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-11-6" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-11-7" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-11-8" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-11-12" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-11-16" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-11-20" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-11-24" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-11-32" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-11-48" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-11-64" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-29-1" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-29-2" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-29-3" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-29-4" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-29-5" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-29-6" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-29-7" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-29-8" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-29-12" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-29-16" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-29-20" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-29-24" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-29-32" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-29-48" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-29-64" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-11-1-counter" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-11-2-counter" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-11-3-counter" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-11-4-counter" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-11-5-counter" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-11-6-counter" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-11-7-counter" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-11-8-counter" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-11-12-counter" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-11-16-counter" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-11-20-counter" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-11-24-counter" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-11-32-counter" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-11-48-counter" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-11-64-counter" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-29-1-counter" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-29-2-counter" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-29-3-counter" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-29-4-counter" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-29-5-counter" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-29-6-counter" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-29-7-counter" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-29-8-counter" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-29-12-counter" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-29-16-counter" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-29-20-counter" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-29-24-counter" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-29-32-counter" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-29-48-counter" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-29-64-counter" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-11-1-timestamp" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-11-2-timestamp" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-11-3-timestamp" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-11-4-timestamp" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-11-5-timestamp" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-11-6-timestamp" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-11-7-timestamp" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-11-8-timestamp" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-11-12-timestamp" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-11-16-timestamp" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-11-20-timestamp" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-11-24-timestamp" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-11-32-timestamp" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-11-48-timestamp" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-11-64-timestamp" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-29-1-timestamp" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-29-2-timestamp" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-29-3-timestamp" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-29-4-timestamp" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-29-5-timestamp" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-29-6-timestamp" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-29-7-timestamp" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-29-8-timestamp" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-29-12-timestamp" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-29-16-timestamp" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-29-20-timestamp" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-29-24-timestamp" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-29-32-timestamp" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-29-48-timestamp" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-29-64-timestamp" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="out-11-1" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="out-11-2" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="out-11-3" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="out-11-4" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="out-11-5" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="out-11-6" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="out-11-7" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="out-11-8" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="out-11-12" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="out-11-16" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="out-11-20" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="out-11-24" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="out-11-32" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="out-11-48" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="out-11-64" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="out-29-1" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="out-29-2" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="out-29-3" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="out-29-4" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="out-29-5" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="out-29-6" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="out-29-7" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="out-29-8" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="out-29-12" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="out-29-16" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="out-29-20" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="out-29-24" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="out-29-32" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="out-29-48" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="out-29-64" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="out-11-1-controlled" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="out-11-2-controlled" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="out-11-3-controlled" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="out-11-4-controlled" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="out-11-5-controlled" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="out-11-6-controlled" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="out-11-7-controlled" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="out-11-8-controlled" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="out-11-12-controlled" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="out-11-16-controlled" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="out-11-20-controlled" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="out-11-24-controlled" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="out-11-32-controlled" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="out-11-48-controlled" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="out-11-64-controlled" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="out-29-1-controlled" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="out-29-2-controlled" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="out-29-3-controlled" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="out-29-4-controlled" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="out-29-5-controlled" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="out-29-6-controlled" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="out-29-7-controlled" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="out-29-8-controlled" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="out-29-12-controlled" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="out-29-16-controlled" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="out-29-20-controlled" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="out-29-24-controlled" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="out-29-32-controlled" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="out-29-48-controlled" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="out-29-64-controlled" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="static-11" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="static-11-fd" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="static-29" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="static-29-fd" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="rx-fifo-1" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="rx-fifo-5" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="rx-fifo-10" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="rx-fifo-50" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="rx-fifo-100" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="rx-fifo-fd-1" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="rx-fifo-fd-5" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="rx-fifo-fd-10" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="rx-fifo-fd-20" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="tx-fifo-1" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="tx-fifo-5" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="tx-fifo-10" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="tx-fifo-50" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="tx-fifo-100" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="tx-fifo-fd-1" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="tx-fifo-fd-5" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="tx-fifo-fd-10" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="tx-fifo-fd-20" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="window-in" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="window-out" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="bus-status" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="bus-load" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="rx-counter" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="tx-counter" AllowedInSlots="1..512"/>
					</UseableModules>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="gateway.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false" Writeable_IM_Records="1 2 3 4">
							<IOData/>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="17">
									<Name TextId="t-parameters"/>
									<Ref ID="bitrate" DataType="Unsigned32" ByteOffset="0" DefaultValue="500000" AllowedValues="0 10000 12500 20000 33333 50000 66666 83333 100000 125000 166666 250000 333333 500000 666666 800000 1000000" TextId="t-can-bit-rate" ValueItemTarget="values-bitrate"/>
									<Ref ID="timestamp-resolution" DataType="Unsigned32" ByteOffset="4" DefaultValue="1000" AllowedValues="1 10 100 1000" TextId="t-timestamp-resolution" ValueItemTarget="values-timestamp-resolution"/>
									<Ref ID="alarm-level" DataType="Unsigned32" ByteOffset="8" DefaultValue="128" AllowedValues="0 64 128 192" TextId="t-alarm-level" ValueItemTarget="values-alarm-level"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="12" BitOffset="0" DefaultValue="0" TextId="t-can-fd" ValueItemTarget="values-fd"/>
									<Ref ID="data-bitrate" DataType="Unsigned32" ByteOffset="13" DefaultValue="0" AllowedValues="0 250000 500000 1000000 2000000 2500000 4000000 5000000 8000000" TextId="t-can-fd-data-bit-rate" ValueItemTarget="values-data-bitrate"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-pncan-gateway"/>
								<InfoText TextId="t-exchanges-can-and-can-fd-frames"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
					<SystemDefinedSubmoduleList>
						<InterfaceSubmoduleItem ID="gateway.interface" SubslotNumber="32768" SubmoduleIdentNumber="0x00008000" TextId="t-interface" SupportedRT_Classes="RT_CLASS_1" SupportedProtocols="SNMP;LLDP" PTP_BoundarySupported="true" DCP_BoundarySupported="true">
							<ApplicationRelations StartupMode="Legacy;Advanced">
								<TimingProperties SendClock="8 16 32" ReductionRatio="1 2 4 8 16 32 64 128 256 512"/>
							</ApplicationRelations>
						</InterfaceSubmoduleItem>
						<PortSubmoduleItem ID="gateway.port-1" SubslotNumber="32769" SubmoduleIdentNumber="0x00008001" TextId="t-port-1" CheckMAUTypeSupported="true" CheckMAUTypeDifferenceSupported="true" LinkStateDiagnosisCapability="Up+Down">
							<MAUTypeList>
								<MAUTypeItem Value="16"/>
								<MAUTypeItem Value="30"/>
							</MAUTypeList>
						</PortSubmoduleItem>
					</SystemDefinedSubmoduleList>
				</DeviceAccessPointItem>
				<DeviceAccessPointItem ID="gateway-2-port" ModuleIdentNumber="0x00000102" PNIO_Version="V2.35" PhysicalSlots="0..512" FixedInSlots="0" MinDeviceInterval="8" DNS_CompatibleName="pncan" ObjectUUID_LocalIndex="1" MultipleWriteSupported="true" MaxSupportedRecordSize="32768" DeviceAccessSupported="true" NumberOfDeviceAccessAR="1" CheckDeviceID_Allowed="true" NameOfStationNotTransferable="false" LLDP_NoD_Supported="true" ResetToFactoryModes="1 2">
					<ModuleInfo>
						<Name TextId="t-pncan-gateway-2-ports"/>
						<InfoText TextId="t-exchanges-can-and-can-fd-frames"/>
						<VendorName Value="pncan"/>
						<OrderNumber Value="pncan"/>
						<HardwareRelease Value="1"/>
						<SoftwareRelease Value="V0.1.0"/>
					</ModuleInfo>
					<CertificationInfo ConformanceClass="B" ApplicationClass="" NetloadClass="I"/>
					<IOConfigData MaxInputLength="1440" MaxOutputLength="1440"/>
					<UseableModules>
						<ModuleItemRef ModuleItemTarget="in-11-1" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-11-2" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-11-3" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-11-4" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-11-5" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-11-6" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-11-7" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-11-8" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-11-12" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-11-16" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-11-20" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-11-24" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-11-32" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-11-48" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-11-64" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-29-1" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-29-2" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-29-3" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-29-4" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-29-5" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-29-6" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-29-7" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-29-8" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-29-12" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-29-16" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-29-20" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-29-24" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-29-32" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-29-48" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-29-64" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-11-1-counter" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-11-2-counter" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-11-3-counter" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-11-4-counter" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-11-5-counter" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-11-6-counter" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-11-7-counter" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-11-8-counter" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-11-12-counter" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-11-16-counter" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-11-20-counter" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-11-24-counter" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-11-32-counter" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-11-48-counter" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-11-64-counter" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-29-1-counter" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-29-2-counter" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-29-3-counter" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-29-4-counter" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-29-5-counter" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-29-6-counter" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-29-7-counter" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-29-8-counter" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-29-12-counter" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-29-16-counter" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-29-20-counter" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-29-24-counter" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-29-32-counter" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-29-48-counter" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-29-64-counter" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-11-1-timestamp" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-11-2-timestamp" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-11-3-timestamp" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-11-4-timestamp" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-11-5-timestamp" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-11-6-timestamp" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-11-7-timestamp" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-11-8-timestamp" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-11-12-timestamp" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-11-16-timestamp" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-11-20-timestamp" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-11-24-timestamp" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-11-32-timestamp" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-11-48-timestamp" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-11-64-timestamp" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-29-1-timestamp" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-29-2-timestamp" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-29-3-timestamp" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-29-4-timestamp" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-29-5-timestamp" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-29-6-timestamp" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-29-7-timestamp" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-29-8-timestamp" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-29-12-timestamp" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-29-16-timestamp" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-29-20-timestamp" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-29-24-timestamp" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-29-32-timestamp" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-29-48-timestamp" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="in-29-64-timestamp" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="out-11-1" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="out-11-2" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="out-11-3" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="out-11-4" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="out-11-5" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="out-11-6" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="out-11-7" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="out-11-8" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="out-11-12" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="out-11-16" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="out-11-20" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="out-11-24" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="out-11-32" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="out-11-48" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="out-11-64" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="out-29-1" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="out-29-2" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="out-29-3" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="out-29-4" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="out-29-5" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="out-29-6" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="out-29-7" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="out-29-8" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="out-29-12" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="out-29-16" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="out-29-20" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="out-29-24" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="out-29-32" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="out-29-48" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="out-29-64" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="out-11-1-controlled" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="out-11-2-controlled" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="out-11-3-controlled" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="out-11-4-controlled" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="out-11-5-controlled" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="out-11-6-controlled" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="out-11-7-controlled" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="out-11-8-controlled" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="out-11-12-controlled" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="out-11-16-controlled" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="out-11-20-controlled" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="out-11-24-controlled" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="out-11-32-controlled" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="out-11-48-controlled" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="out-11-64-controlled" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="out-29-1-controlled" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="out-29-2-controlled" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="out-29-3-controlled" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="out-29-4-controlled" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="out-29-5-controlled" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="out-29-6-controlled" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="out-29-7-controlled" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="out-29-8-controlled" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="out-29-12-controlled" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="out-29-16-controlled" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="out-29-20-controlled" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="out-29-24-controlled" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="out-29-32-controlled" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="out-29-48-controlled" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="out-29-64-controlled" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="static-11" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="static-11-fd" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="static-29" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="static-29-fd" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="rx-fifo-1" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="rx-fifo-5" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="rx-fifo-10" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="rx-fifo-50" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="rx-fifo-100" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="rx-fifo-fd-1" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="rx-fifo-fd-5" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="rx-fifo-fd-10" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="rx-fifo-fd-20" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="tx-fifo-1" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="tx-fifo-5" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="tx-fifo-10" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="tx-fifo-50" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="tx-fifo-100" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="tx-fifo-fd-1" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="tx-fifo-fd-5" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="tx-fifo-fd-10" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="tx-fifo-fd-20" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="window-in" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="window-out" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="bus-status" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="bus-load" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="rx-counter" AllowedInSlots="1..512"/>
						<ModuleItemRef ModuleItemTarget="tx-counter" AllowedInSlots="1..512"/>
					</UseableModules>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="gateway-2-port.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false" Writeable_IM_Records="1 2 3 4">
							<IOData/>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="17">
									<Name TextId="t-parameters"/>
									<Ref ID="bitrate" DataType="Unsigned32" ByteOffset="0" DefaultValue="500000" AllowedValues="0 10000 12500 20000 33333 50000 66666 83333 100000 125000 166666 250000 333333 500000 666666 800000 1000000" TextId="t-can-bit-rate" ValueItemTarget="values-bitrate"/>
									<Ref ID="timestamp-resolution" DataType="Unsigned32" ByteOffset="4" DefaultValue="1000" AllowedValues="1 10 100 1000" TextId="t-timestamp-resolution" ValueItemTarget="values-timestamp-resolution"/>
									<Ref ID="alarm-level" DataType="Unsigned32" ByteOffset="8" DefaultValue="128" AllowedValues="0 64 128 192" TextId="t-alarm-level" ValueItemTarget="values-alarm-level"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="12" BitOffset="0" DefaultValue="0" TextId="t-can-fd" ValueItemTarget="values-fd"/>
									<Ref ID="data-bitrate" DataType="Unsigned32" ByteOffset="13" DefaultValue="0" AllowedValues="0 250000 500000 1000000 2000000 2500000 4000000 5000000 8000000" TextId="t-can-fd-data-bit-rate" ValueItemTarget="values-data-bitrate"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-pncan-gateway-2-ports"/>
								<InfoText TextId="t-exchanges-can-and-can-fd-frames"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
					<SystemDefinedSubmoduleList>
						<InterfaceSubmoduleItem ID="gateway-2-port.interface" SubslotNumber="32768" SubmoduleIdentNumber="0x00008000" TextId="t-interface" SupportedRT_Classes="RT_CLASS_1" SupportedProtocols="SNMP;LLDP" PTP_BoundarySupported="true" DCP_BoundarySupported="true">
							<ApplicationRelations StartupMode="Legacy;Advanced">
								<TimingProperties SendClock="8 16 32" ReductionRatio="1 2 4 8 16 32 64 128 256 512"/>
							</ApplicationRelations>
						</InterfaceSubmoduleItem>
						<PortSubmoduleItem ID="gateway-2-port.port-1" SubslotNumber="32769" SubmoduleIdentNumber="0x00008001" TextId="t-port-1" CheckMAUTypeSupported="true" CheckMAUTypeDifferenceSupported="true" LinkStateDiagnosisCapability="Up+Down">
							<MAUTypeList>
								<MAUTypeItem Value="16"/>
								<MAUTypeItem Value="30"/>
							</MAUTypeList>
						</PortSubmoduleItem>
						<PortSubmoduleItem ID="gateway-2-port.port-2" SubslotNumber="32770" SubmoduleIdentNumber="0x00008002" TextId="t-port-2" CheckMAUTypeSupported="true" CheckMAUTypeDifferenceSupported="true" LinkStateDiagnosisCapability="Up+Down">
							<MAUTypeList>
								<MAUTypeItem Value="16"/>
								<MAUTypeItem Value="30"/>
							</MAUTypeList>
						</PortSubmoduleItem>
					</SystemDefinedSubmoduleList>
				</DeviceAccessPointItem>
			</DeviceAccessPointList>
			<ModuleList>
				<ModuleItem ID="in-11-1" ModuleIdentNumber="0x00010001">
					<ModuleInfo CategoryRef="category-inputs-11-bit-identifier" SubCategory1Ref="category-data-only">
						<Name TextId="t-input-11-bit-1-byte"/>
						<InfoText TextId="t-holds-the-data-of-the-last"/>
						<OrderNumber Value="in-11-1"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="in-11-1.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
								</Input>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="12">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned16" ByteOffset="0" DefaultValue="0" AllowedValues="0..2047" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned8" ByteOffset="2" DefaultValue="0" AllowedValues="0..255" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="rtr-at-start" DataType="Bit" ByteOffset="3" BitOffset="0" DefaultValue="0" TextId="t-rtr-at-start" ValueItemTarget="values-rtr-at-start"/>
									<Ref ID="rtr-cycle" DataType="Unsigned16" ByteOffset="4" DefaultValue="0" AllowedValues="0..65535" TextId="t-rtr-cycle-time-ms" ValueItemTarget="values-rtr-cycle"/>
									<Ref ID="filter" DataType="Bit" ByteOffset="6" BitOffset="0" DefaultValue="0" TextId="t-use-the-filter-mask" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask" DataType="Unsigned16" ByteOffset="7" DefaultValue="2047" AllowedValues="0..2047" TextId="t-filter-mask" ValueItemTarget="values-filter-mask"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="9" BitOffset="0" DefaultValue="0" TextId="t-can-fd-frame" ValueItemTarget="values-fd.2"/>
									<Ref ID="timeout" DataType="Unsigned16" ByteOffset="10" DefaultValue="0" AllowedValues="0..65535" TextId="t-timeout-ms" ValueItemTarget="values-timeout"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-input-11-bit-1-byte"/>
								<InfoText TextId="t-holds-the-data-of-the-last"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="in-11-2" ModuleIdentNumber="0x00010002">
					<ModuleInfo CategoryRef="category-inputs-11-bit-identifier" SubCategory1Ref="category-data-only">
						<Name TextId="t-input-11-bit-2-bytes"/>
						<InfoText TextId="t-holds-the-data-of-the-last"/>
						<OrderNumber Value="in-11-2"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="in-11-2.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
								</Input>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="12">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned16" ByteOffset="0" DefaultValue="0" AllowedValues="0..2047" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned8" ByteOffset="2" DefaultValue="0" AllowedValues="0..255" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="rtr-at-start" DataType="Bit" ByteOffset="3" BitOffset="0" DefaultValue="0" TextId="t-rtr-at-start" ValueItemTarget="values-rtr-at-start"/>
									<Ref ID="rtr-cycle" DataType="Unsigned16" ByteOffset="4" DefaultValue="0" AllowedValues="0..65535" TextId="t-rtr-cycle-time-ms" ValueItemTarget="values-rtr-cycle"/>
									<Ref ID="filter" DataType="Bit" ByteOffset="6" BitOffset="0" DefaultValue="0" TextId="t-use-the-filter-mask" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask" DataType="Unsigned16" ByteOffset="7" DefaultValue="2047" AllowedValues="0..2047" TextId="t-filter-mask" ValueItemTarget="values-filter-mask"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="9" BitOffset="0" DefaultValue="0" TextId="t-can-fd-frame" ValueItemTarget="values-fd.2"/>
									<Ref ID="timeout" DataType="Unsigned16" ByteOffset="10" DefaultValue="0" AllowedValues="0..65535" TextId="t-timeout-ms" ValueItemTarget="values-timeout"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-input-11-bit-2-bytes"/>
								<InfoText TextId="t-holds-the-data-of-the-last"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="in-11-3" ModuleIdentNumber="0x00010003">
					<ModuleInfo CategoryRef="category-inputs-11-bit-identifier" SubCategory1Ref="category-data-only">
						<Name TextId="t-input-11-bit-3-bytes"/>
						<InfoText TextId="t-holds-the-data-of-the-last"/>
						<OrderNumber Value="in-11-3"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="in-11-3.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-2"/>
								</Input>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="12">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned16" ByteOffset="0" DefaultValue="0" AllowedValues="0..2047" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned8" ByteOffset="2" DefaultValue="0" AllowedValues="0..255" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="rtr-at-start" DataType="Bit" ByteOffset="3" BitOffset="0" DefaultValue="0" TextId="t-rtr-at-start" ValueItemTarget="values-rtr-at-start"/>
									<Ref ID="rtr-cycle" DataType="Unsigned16" ByteOffset="4" DefaultValue="0" AllowedValues="0..65535" TextId="t-rtr-cycle-time-ms" ValueItemTarget="values-rtr-cycle"/>
									<Ref ID="filter" DataType="Bit" ByteOffset="6" BitOffset="0" DefaultValue="0" TextId="t-use-the-filter-mask" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask" DataType="Unsigned16" ByteOffset="7" DefaultValue="2047" AllowedValues="0..2047" TextId="t-filter-mask" ValueItemTarget="values-filter-mask"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="9" BitOffset="0" DefaultValue="0" TextId="t-can-fd-frame" ValueItemTarget="values-fd.2"/>
									<Ref ID="timeout" DataType="Unsigned16" ByteOffset="10" DefaultValue="0" AllowedValues="0..65535" TextId="t-timeout-ms" ValueItemTarget="values-timeout"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-input-11-bit-3-bytes"/>
								<InfoText TextId="t-holds-the-data-of-the-last"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="in-11-4" ModuleIdentNumber="0x00010004">
					<ModuleInfo CategoryRef="category-inputs-11-bit-identifier" SubCategory1Ref="category-data-only">
						<Name TextId="t-input-11-bit-4-bytes"/>
						<InfoText TextId="t-holds-the-data-of-the-last"/>
						<OrderNumber Value="in-11-4"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="in-11-4.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-2"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-3"/>
								</Input>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="12">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned16" ByteOffset="0" DefaultValue="0" AllowedValues="0..2047" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned8" ByteOffset="2" DefaultValue="0" AllowedValues="0..255" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="rtr-at-start" DataType="Bit" ByteOffset="3" BitOffset="0" DefaultValue="0" TextId="t-rtr-at-start" ValueItemTarget="values-rtr-at-start"/>
									<Ref ID="rtr-cycle" DataType="Unsigned16" ByteOffset="4" DefaultValue="0" AllowedValues="0..65535" TextId="t-rtr-cycle-time-ms" ValueItemTarget="values-rtr-cycle"/>
									<Ref ID="filter" DataType="Bit" ByteOffset="6" BitOffset="0" DefaultValue="0" TextId="t-use-the-filter-mask" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask" DataType="Unsigned16" ByteOffset="7" DefaultValue="2047" AllowedValues="0..2047" TextId="t-filter-mask" ValueItemTarget="values-filter-mask"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="9" BitOffset="0" DefaultValue="0" TextId="t-can-fd-frame" ValueItemTarget="values-fd.2"/>
									<Ref ID="timeout" DataType="Unsigned16" ByteOffset="10" DefaultValue="0" AllowedValues="0..65535" TextId="t-timeout-ms" ValueItemTarget="values-timeout"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-input-11-bit-4-bytes"/>
								<InfoText TextId="t-holds-the-data-of-the-last"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="in-11-5" ModuleIdentNumber="0x00010005">
					<ModuleInfo CategoryRef="category-inputs-11-bit-identifier" SubCategory1Ref="category-data-only">
						<Name TextId="t-input-11-bit-5-bytes"/>
						<InfoText TextId="t-holds-the-data-of-the-last"/>
						<OrderNumber Value="in-11-5"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="in-11-5.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-2"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-3"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-4"/>
								</Input>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="12">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned16" ByteOffset="0" DefaultValue="0" AllowedValues="0..2047" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned8" ByteOffset="2" DefaultValue="0" AllowedValues="0..255" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="rtr-at-start" DataType="Bit" ByteOffset="3" BitOffset="0" DefaultValue="0" TextId="t-rtr-at-start" ValueItemTarget="values-rtr-at-start"/>
									<Ref ID="rtr-cycle" DataType="Unsigned16" ByteOffset="4" DefaultValue="0" AllowedValues="0..65535" TextId="t-rtr-cycle-time-ms" ValueItemTarget="values-rtr-cycle"/>
									<Ref ID="filter" DataType="Bit" ByteOffset="6" BitOffset="0" DefaultValue="0" TextId="t-use-the-filter-mask" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask" DataType="Unsigned16" ByteOffset="7" DefaultValue="2047" AllowedValues="0..2047" TextId="t-filter-mask" ValueItemTarget="values-filter-mask"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="9" BitOffset="0" DefaultValue="0" TextId="t-can-fd-frame" ValueItemTarget="values-fd.2"/>
									<Ref ID="timeout" DataType="Unsigned16" ByteOffset="10" DefaultValue="0" AllowedValues="0..65535" TextId="t-timeout-ms" ValueItemTarget="values-timeout"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-input-11-bit-5-bytes"/>
								<InfoText TextId="t-holds-the-data-of-the-last"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="in-11-6" ModuleIdentNumber="0x00010006">
					<ModuleInfo CategoryRef="category-inputs-11-bit-identifier" SubCategory1Ref="category-data-only">
						<Name TextId="t-input-11-bit-6-bytes"/>
						<InfoText TextId="t-holds-the-data-of-the-last"/>
						<OrderNumber Value="in-11-6"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="in-11-6.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-2"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-3"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-4"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-5"/>
								</Input>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="12">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned16" ByteOffset="0" DefaultValue="0" AllowedValues="0..2047" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned8" ByteOffset="2" DefaultValue="0" AllowedValues="0..255" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="rtr-at-start" DataType="Bit" ByteOffset="3" BitOffset="0" DefaultValue="0" TextId="t-rtr-at-start" ValueItemTarget="values-rtr-at-start"/>
									<Ref ID="rtr-cycle" DataType="Unsigned16" ByteOffset="4" DefaultValue="0" AllowedValues="0..65535" TextId="t-rtr-cycle-time-ms" ValueItemTarget="values-rtr-cycle"/>
									<Ref ID="filter" DataType="Bit" ByteOffset="6" BitOffset="0" DefaultValue="0" TextId="t-use-the-filter-mask" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask" DataType="Unsigned16" ByteOffset="7" DefaultValue="2047" AllowedValues="0..2047" TextId="t-filter-mask" ValueItemTarget="values-filter-mask"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="9" BitOffset="0" DefaultValue="0" TextId="t-can-fd-frame" ValueItemTarget="values-fd.2"/>
									<Ref ID="timeout" DataType="Unsigned16" ByteOffset="10" DefaultValue="0" AllowedValues="0..65535" TextId="t-timeout-ms" ValueItemTarget="values-timeout"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-input-11-bit-6-bytes"/>
								<InfoText TextId="t-holds-the-data-of-the-last"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="in-11-7" ModuleIdentNumber="0x00010007">
					<ModuleInfo CategoryRef="category-inputs-11-bit-identifier" SubCategory1Ref="category-data-only">
						<Name TextId="t-input-11-bit-7-bytes"/>
						<InfoText TextId="t-holds-the-data-of-the-last"/>
						<OrderNumber Value="in-11-7"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="in-11-7.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-2"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-3"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-4"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-5"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-6"/>
								</Input>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="12">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned16" ByteOffset="0" DefaultValue="0" AllowedValues="0..2047" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned8" ByteOffset="2" DefaultValue="0" AllowedValues="0..255" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="rtr-at-start" DataType="Bit" ByteOffset="3" BitOffset="0" DefaultValue="0" TextId="t-rtr-at-start" ValueItemTarget="values-rtr-at-start"/>
									<Ref ID="rtr-cycle" DataType="Unsigned16" ByteOffset="4" DefaultValue="0" AllowedValues="0..65535" TextId="t-rtr-cycle-time-ms" ValueItemTarget="values-rtr-cycle"/>
									<Ref ID="filter" DataType="Bit" ByteOffset="6" BitOffset="0" DefaultValue="0" TextId="t-use-the-filter-mask" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask" DataType="Unsigned16" ByteOffset="7" DefaultValue="2047" AllowedValues="0..2047" TextId="t-filter-mask" ValueItemTarget="values-filter-mask"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="9" BitOffset="0" DefaultValue="0" TextId="t-can-fd-frame" ValueItemTarget="values-fd.2"/>
									<Ref ID="timeout" DataType="Unsigned16" ByteOffset="10" DefaultValue="0" AllowedValues="0..65535" TextId="t-timeout-ms" ValueItemTarget="values-timeout"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-input-11-bit-7-bytes"/>
								<InfoText TextId="t-holds-the-data-of-the-last"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="in-11-8" ModuleIdentNumber="0x00010008">
					<ModuleInfo CategoryRef="category-inputs-11-bit-identifier" SubCategory1Ref="category-data-only">
						<Name TextId="t-input-11-bit-8-bytes"/>
						<InfoText TextId="t-holds-the-data-of-the-last"/>
						<OrderNumber Value="in-11-8"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="in-11-8.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-2"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-3"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-4"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-5"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-6"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-7"/>
								</Input>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="12">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned16" ByteOffset="0" DefaultValue="0" AllowedValues="0..2047" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned8" ByteOffset="2" DefaultValue="0" AllowedValues="0..255" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="rtr-at-start" DataType="Bit" ByteOffset="3" BitOffset="0" DefaultValue="0" TextId="t-rtr-at-start" ValueItemTarget="values-rtr-at-start"/>
									<Ref ID="rtr-cycle" DataType="Unsigned16" ByteOffset="4" DefaultValue="0" AllowedValues="0..65535" TextId="t-rtr-cycle-time-ms" ValueItemTarget="values-rtr-cycle"/>
									<Ref ID="filter" DataType="Bit" ByteOffset="6" BitOffset="0" DefaultValue="0" TextId="t-use-the-filter-mask" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask" DataType="Unsigned16" ByteOffset="7" DefaultValue="2047" AllowedValues="0..2047" TextId="t-filter-mask" ValueItemTarget="values-filter-mask"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="9" BitOffset="0" DefaultValue="0" TextId="t-can-fd-frame" ValueItemTarget="values-fd.2"/>
									<Ref ID="timeout" DataType="Unsigned16" ByteOffset="10" DefaultValue="0" AllowedValues="0..65535" TextId="t-timeout-ms" ValueItemTarget="values-timeout"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-input-11-bit-8-bytes"/>
								<InfoText TextId="t-holds-the-data-of-the-last"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="in-11-12" ModuleIdentNumber="0x0001000C">
					<ModuleInfo CategoryRef="category-inputs-11-bit-identifier" SubCategory1Ref="category-data-only">
						<Name TextId="t-input-11-bit-12-bytes-fd"/>
						<InfoText TextId="t-holds-the-data-of-the-last"/>
						<OrderNumber Value="in-11-12"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="in-11-12.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-2"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-3"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-4"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-5"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-6"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-7"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-8"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-9"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-10"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-11"/>
								</Input>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="19">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned16" ByteOffset="0" DefaultValue="0" AllowedValues="0..2047" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned64" ByteOffset="2" DefaultValue="0" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="rtr-at-start" DataType="Bit" ByteOffset="10" BitOffset="0" DefaultValue="0" TextId="t-rtr-at-start" ValueItemTarget="values-rtr-at-start"/>
									<Ref ID="rtr-cycle" DataType="Unsigned16" ByteOffset="11" DefaultValue="0" AllowedValues="0..65535" TextId="t-rtr-cycle-time-ms" ValueItemTarget="values-rtr-cycle"/>
									<Ref ID="filter" DataType="Bit" ByteOffset="13" BitOffset="0" DefaultValue="0" TextId="t-use-the-filter-mask" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask" DataType="Unsigned16" ByteOffset="14" DefaultValue="2047" AllowedValues="0..2047" TextId="t-filter-mask" ValueItemTarget="values-filter-mask"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="16" BitOffset="0" DefaultValue="1" AllowedValues="1" Changeable="false" TextId="t-can-fd-frame" ValueItemTarget="values-fd.2"/>
									<Ref ID="timeout" DataType="Unsigned16" ByteOffset="17" DefaultValue="0" AllowedValues="0..65535" TextId="t-timeout-ms" ValueItemTarget="values-timeout"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-input-11-bit-12-bytes-fd"/>
								<InfoText TextId="t-holds-the-data-of-the-last"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="in-11-16" ModuleIdentNumber="0x00010010">
					<ModuleInfo CategoryRef="category-inputs-11-bit-identifier" SubCategory1Ref="category-data-only">
						<Name TextId="t-input-11-bit-16-bytes-fd"/>
						<InfoText TextId="t-holds-the-data-of-the-last"/>
						<OrderNumber Value="in-11-16"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="in-11-16.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-2"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-3"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-4"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-5"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-6"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-7"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-8"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-9"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-10"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-11"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-12"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-13"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-14"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-15"/>
								</Input>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="19">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned16" ByteOffset="0" DefaultValue="0" AllowedValues="0..2047" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned64" ByteOffset="2" DefaultValue="0" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="rtr-at-start" DataType="Bit" ByteOffset="10" BitOffset="0" DefaultValue="0" TextId="t-rtr-at-start" ValueItemTarget="values-rtr-at-start"/>
									<Ref ID="rtr-cycle" DataType="Unsigned16" ByteOffset="11" DefaultValue="0" AllowedValues="0..65535" TextId="t-rtr-cycle-time-ms" ValueItemTarget="values-rtr-cycle"/>
									<Ref ID="filter" DataType="Bit" ByteOffset="13" BitOffset="0" DefaultValue="0" TextId="t-use-the-filter-mask" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask" DataType="Unsigned16" ByteOffset="14" DefaultValue="2047" AllowedValues="0..2047" TextId="t-filter-mask" ValueItemTarget="values-filter-mask"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="16" BitOffset="0" DefaultValue="1" AllowedValues="1" Changeable="false" TextId="t-can-fd-frame" ValueItemTarget="values-fd.2"/>
									<Ref ID="timeout" DataType="Unsigned16" ByteOffset="17" DefaultValue="0" AllowedValues="0..65535" TextId="t-timeout-ms" ValueItemTarget="values-timeout"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-input-11-bit-16-bytes-fd"/>
								<InfoText TextId="t-holds-the-data-of-the-last"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="in-11-20" ModuleIdentNumber="0x00010014">
					<ModuleInfo CategoryRef="category-inputs-11-bit-identifier" SubCategory1Ref="category-data-only">
						<Name TextId="t-input-11-bit-20-bytes-fd"/>
						<InfoText TextId="t-holds-the-data-of-the-last"/>
						<OrderNumber Value="in-11-20"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="in-11-20.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-2"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-3"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-4"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-5"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-6"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-7"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-8"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-9"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-10"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-11"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-12"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-13"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-14"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-15"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-16"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-17"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-18"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-19"/>
								</Input>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="19">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned16" ByteOffset="0" DefaultValue="0" AllowedValues="0..2047" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned64" ByteOffset="2" DefaultValue="0" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="rtr-at-start" DataType="Bit" ByteOffset="10" BitOffset="0" DefaultValue="0" TextId="t-rtr-at-start" ValueItemTarget="values-rtr-at-start"/>
									<Ref ID="rtr-cycle" DataType="Unsigned16" ByteOffset="11" DefaultValue="0" AllowedValues="0..65535" TextId="t-rtr-cycle-time-ms" ValueItemTarget="values-rtr-cycle"/>
									<Ref ID="filter" DataType="Bit" ByteOffset="13" BitOffset="0" DefaultValue="0" TextId="t-use-the-filter-mask" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask" DataType="Unsigned16" ByteOffset="14" DefaultValue="2047" AllowedValues="0..2047" TextId="t-filter-mask" ValueItemTarget="values-filter-mask"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="16" BitOffset="0" DefaultValue="1" AllowedValues="1" Changeable="false" TextId="t-can-fd-frame" ValueItemTarget="values-fd.2"/>
									<Ref ID="timeout" DataType="Unsigned16" ByteOffset="17" DefaultValue="0" AllowedValues="0..65535" TextId="t-timeout-ms" ValueItemTarget="values-timeout"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-input-11-bit-20-bytes-fd"/>
								<InfoText TextId="t-holds-the-data-of-the-last"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="in-11-24" ModuleIdentNumber="0x00010018">
					<ModuleInfo CategoryRef="category-inputs-11-bit-identifier" SubCategory1Ref="category-data-only">
						<Name TextId="t-input-11-bit-24-bytes-fd"/>
						<InfoText TextId="t-holds-the-data-of-the-last"/>
						<OrderNumber Value="in-11-24"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="in-11-24.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-2"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-3"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-4"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-5"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-6"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-7"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-8"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-9"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-10"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-11"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-12"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-13"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-14"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-15"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-16"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-17"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-18"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-19"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-20"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-21"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-22"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-23"/>
								</Input>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="19">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned16" ByteOffset="0" DefaultValue="0" AllowedValues="0..2047" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned64" ByteOffset="2" DefaultValue="0" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="rtr-at-start" DataType="Bit" ByteOffset="10" BitOffset="0" DefaultValue="0" TextId="t-rtr-at-start" ValueItemTarget="values-rtr-at-start"/>
									<Ref ID="rtr-cycle" DataType="Unsigned16" ByteOffset="11" DefaultValue="0" AllowedValues="0..65535" TextId="t-rtr-cycle-time-ms" ValueItemTarget="values-rtr-cycle"/>
									<Ref ID="filter" DataType="Bit" ByteOffset="13" BitOffset="0" DefaultValue="0" TextId="t-use-the-filter-mask" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask" DataType="Unsigned16" ByteOffset="14" DefaultValue="2047" AllowedValues="0..2047" TextId="t-filter-mask" ValueItemTarget="values-filter-mask"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="16" BitOffset="0" DefaultValue="1" AllowedValues="1" Changeable="false" TextId="t-can-fd-frame" ValueItemTarget="values-fd.2"/>
									<Ref ID="timeout" DataType="Unsigned16" ByteOffset="17" DefaultValue="0" AllowedValues="0..65535" TextId="t-timeout-ms" ValueItemTarget="values-timeout"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-input-11-bit-24-bytes-fd"/>
								<InfoText TextId="t-holds-the-data-of-the-last"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="in-11-32" ModuleIdentNumber="0x00010020">
					<ModuleInfo CategoryRef="category-inputs-11-bit-identifier" SubCategory1Ref="category-data-only">
						<Name TextId="t-input-11-bit-32-bytes-fd"/>
						<InfoText TextId="t-holds-the-data-of-the-last"/>
						<OrderNumber Value="in-11-32"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="in-11-32.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-2"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-3"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-4"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-5"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-6"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-7"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-8"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-9"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-10"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-11"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-12"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-13"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-14"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-15"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-16"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-17"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-18"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-19"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-20"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-21"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-22"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-23"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-24"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-25"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-26"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-27"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-28"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-29"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-30"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-31"/>
								</Input>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="19">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned16" ByteOffset="0" DefaultValue="0" AllowedValues="0..2047" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned64" ByteOffset="2" DefaultValue="0" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="rtr-at-start" DataType="Bit" ByteOffset="10" BitOffset="0" DefaultValue="0" TextId="t-rtr-at-start" ValueItemTarget="values-rtr-at-start"/>
									<Ref ID="rtr-cycle" DataType="Unsigned16" ByteOffset="11" DefaultValue="0" AllowedValues="0..65535" TextId="t-rtr-cycle-time-ms" ValueItemTarget="values-rtr-cycle"/>
									<Ref ID="filter" DataType="Bit" ByteOffset="13" BitOffset="0" DefaultValue="0" TextId="t-use-the-filter-mask" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask" DataType="Unsigned16" ByteOffset="14" DefaultValue="2047" AllowedValues="0..2047" TextId="t-filter-mask" ValueItemTarget="values-filter-mask"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="16" BitOffset="0" DefaultValue="1" AllowedValues="1" Changeable="false" TextId="t-can-fd-frame" ValueItemTarget="values-fd.2"/>
									<Ref ID="timeout" DataType="Unsigned16" ByteOffset="17" DefaultValue="0" AllowedValues="0..65535" TextId="t-timeout-ms" ValueItemTarget="values-timeout"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-input-11-bit-32-bytes-fd"/>
								<InfoText TextId="t-holds-the-data-of-the-last"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="in-11-48" ModuleIdentNumber="0x00010030">
					<ModuleInfo CategoryRef="category-inputs-11-bit-identifier" SubCategory1Ref="category-data-only">
						<Name TextId="t-input-11-bit-48-bytes-fd"/>
						<InfoText TextId="t-holds-the-data-of-the-last"/>
						<OrderNumber Value="in-11-48"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="in-11-48.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-2"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-3"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-4"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-5"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-6"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-7"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-8"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-9"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-10"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-11"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-12"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-13"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-14"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-15"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-16"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-17"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-18"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-19"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-20"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-21"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-22"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-23"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-24"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-25"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-26"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-27"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-28"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-29"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-30"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-31"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-32"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-33"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-34"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-35"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-36"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-37"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-38"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-39"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-40"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-41"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-42"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-43"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-44"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-45"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-46"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-47"/>
								</Input>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="19">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned16" ByteOffset="0" DefaultValue="0" AllowedValues="0..2047" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned64" ByteOffset="2" DefaultValue="0" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="rtr-at-start" DataType="Bit" ByteOffset="10" BitOffset="0" DefaultValue="0" TextId="t-rtr-at-start" ValueItemTarget="values-rtr-at-start"/>
									<Ref ID="rtr-cycle" DataType="Unsigned16" ByteOffset="11" DefaultValue="0" AllowedValues="0..65535" TextId="t-rtr-cycle-time-ms" ValueItemTarget="values-rtr-cycle"/>
									<Ref ID="filter" DataType="Bit" ByteOffset="13" BitOffset="0" DefaultValue="0" TextId="t-use-the-filter-mask" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask" DataType="Unsigned16" ByteOffset="14" DefaultValue="2047" AllowedValues="0..2047" TextId="t-filter-mask" ValueItemTarget="values-filter-mask"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="16" BitOffset="0" DefaultValue="1" AllowedValues="1" Changeable="false" TextId="t-can-fd-frame" ValueItemTarget="values-fd.2"/>
									<Ref ID="timeout" DataType="Unsigned16" ByteOffset="17" DefaultValue="0" AllowedValues="0..65535" TextId="t-timeout-ms" ValueItemTarget="values-timeout"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-input-11-bit-48-bytes-fd"/>
								<InfoText TextId="t-holds-the-data-of-the-last"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="in-11-64" ModuleIdentNumber="0x00010040">
					<ModuleInfo CategoryRef="category-inputs-11-bit-identifier" SubCategory1Ref="category-data-only">
						<Name TextId="t-input-11-bit-64-bytes-fd"/>
						<InfoText TextId="t-holds-the-data-of-the-last"/>
						<OrderNumber Value="in-11-64"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="in-11-64.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-2"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-3"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-4"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-5"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-6"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-7"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-8"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-9"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-10"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-11"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-12"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-13"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-14"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-15"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-16"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-17"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-18"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-19"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-20"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-21"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-22"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-23"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-24"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-25"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-26"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-27"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-28"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-29"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-30"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-31"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-32"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-33"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-34"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-35"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-36"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-37"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-38"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-39"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-40"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-41"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-42"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-43"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-44"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-45"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-46"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-47"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-48"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-49"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-50"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-51"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-52"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-53"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-54"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-55"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-56"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-57"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-58"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-59"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-60"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-61"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-62"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-63"/>
								</Input>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="19">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned16" ByteOffset="0" DefaultValue="0" AllowedValues="0..2047" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned64" ByteOffset="2" DefaultValue="0" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="rtr-at-start" DataType="Bit" ByteOffset="10" BitOffset="0" DefaultValue="0" TextId="t-rtr-at-start" ValueItemTarget="values-rtr-at-start"/>
									<Ref ID="rtr-cycle" DataType="Unsigned16" ByteOffset="11" DefaultValue="0" AllowedValues="0..65535" TextId="t-rtr-cycle-time-ms" ValueItemTarget="values-rtr-cycle"/>
									<Ref ID="filter" DataType="Bit" ByteOffset="13" BitOffset="0" DefaultValue="0" TextId="t-use-the-filter-mask" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask" DataType="Unsigned16" ByteOffset="14" DefaultValue="2047" AllowedValues="0..2047" TextId="t-filter-mask" ValueItemTarget="values-filter-mask"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="16" BitOffset="0" DefaultValue="1" AllowedValues="1" Changeable="false" TextId="t-can-fd-frame" ValueItemTarget="values-fd.2"/>
									<Ref ID="timeout" DataType="Unsigned16" ByteOffset="17" DefaultValue="0" AllowedValues="0..65535" TextId="t-timeout-ms" ValueItemTarget="values-timeout"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-input-11-bit-64-bytes-fd"/>
								<InfoText TextId="t-holds-the-data-of-the-last"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="in-29-1" ModuleIdentNumber="0x00018001">
					<ModuleInfo CategoryRef="category-inputs-29-bit-identifier" SubCategory1Ref="category-data-only">
						<Name TextId="t-input-29-bit-1-byte"/>
						<InfoText TextId="t-holds-the-data-of-the-last"/>
						<OrderNumber Value="in-29-1"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="in-29-1.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
								</Input>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="16">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned32" ByteOffset="0" DefaultValue="0" AllowedValues="0..536870911" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned8" ByteOffset="4" DefaultValue="0" AllowedValues="0..255" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="rtr-at-start" DataType="Bit" ByteOffset="5" BitOffset="0" DefaultValue="0" TextId="t-rtr-at-start" ValueItemTarget="values-rtr-at-start"/>
									<Ref ID="rtr-cycle" DataType="Unsigned16" ByteOffset="6" DefaultValue="0" AllowedValues="0..65535" TextId="t-rtr-cycle-time-ms" ValueItemTarget="values-rtr-cycle"/>
									<Ref ID="filter" DataType="Bit" ByteOffset="8" BitOffset="0" DefaultValue="0" TextId="t-use-the-filter-mask" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask" DataType="Unsigned32" ByteOffset="9" DefaultValue="536870911" AllowedValues="0..536870911" TextId="t-filter-mask" ValueItemTarget="values-filter-mask"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="13" BitOffset="0" DefaultValue="0" TextId="t-can-fd-frame" ValueItemTarget="values-fd.2"/>
									<Ref ID="timeout" DataType="Unsigned16" ByteOffset="14" DefaultValue="0" AllowedValues="0..65535" TextId="t-timeout-ms" ValueItemTarget="values-timeout"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-input-29-bit-1-byte"/>
								<InfoText TextId="t-holds-the-data-of-the-last"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="in-29-2" ModuleIdentNumber="0x00018002">
					<ModuleInfo CategoryRef="category-inputs-29-bit-identifier" SubCategory1Ref="category-data-only">
						<Name TextId="t-input-29-bit-2-bytes"/>
						<InfoText TextId="t-holds-the-data-of-the-last"/>
						<OrderNumber Value="in-29-2"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="in-29-2.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
								</Input>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="16">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned32" ByteOffset="0" DefaultValue="0" AllowedValues="0..536870911" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned8" ByteOffset="4" DefaultValue="0" AllowedValues="0..255" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="rtr-at-start" DataType="Bit" ByteOffset="5" BitOffset="0" DefaultValue="0" TextId="t-rtr-at-start" ValueItemTarget="values-rtr-at-start"/>
									<Ref ID="rtr-cycle" DataType="Unsigned16" ByteOffset="6" DefaultValue="0" AllowedValues="0..65535" TextId="t-rtr-cycle-time-ms" ValueItemTarget="values-rtr-cycle"/>
									<Ref ID="filter" DataType="Bit" ByteOffset="8" BitOffset="0" DefaultValue="0" TextId="t-use-the-filter-mask" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask" DataType="Unsigned32" ByteOffset="9" DefaultValue="536870911" AllowedValues="0..536870911" TextId="t-filter-mask" ValueItemTarget="values-filter-mask"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="13" BitOffset="0" DefaultValue="0" TextId="t-can-fd-frame" ValueItemTarget="values-fd.2"/>
									<Ref ID="timeout" DataType="Unsigned16" ByteOffset="14" DefaultValue="0" AllowedValues="0..65535" TextId="t-timeout-ms" ValueItemTarget="values-timeout"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-input-29-bit-2-bytes"/>
								<InfoText TextId="t-holds-the-data-of-the-last"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="in-29-3" ModuleIdentNumber="0x00018003">
					<ModuleInfo CategoryRef="category-inputs-29-bit-identifier" SubCategory1Ref="category-data-only">
						<Name TextId="t-input-29-bit-3-bytes"/>
						<InfoText TextId="t-holds-the-data-of-the-last"/>
						<OrderNumber Value="in-29-3"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="in-29-3.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-2"/>
								</Input>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="16">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned32" ByteOffset="0" DefaultValue="0" AllowedValues="0..536870911" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned8" ByteOffset="4" DefaultValue="0" AllowedValues="0..255" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="rtr-at-start" DataType="Bit" ByteOffset="5" BitOffset="0" DefaultValue="0" TextId="t-rtr-at-start" ValueItemTarget="values-rtr-at-start"/>
									<Ref ID="rtr-cycle" DataType="Unsigned16" ByteOffset="6" DefaultValue="0" AllowedValues="0..65535" TextId="t-rtr-cycle-time-ms" ValueItemTarget="values-rtr-cycle"/>
									<Ref ID="filter" DataType="Bit" ByteOffset="8" BitOffset="0" DefaultValue="0" TextId="t-use-the-filter-mask" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask" DataType="Unsigned32" ByteOffset="9" DefaultValue="536870911" AllowedValues="0..536870911" TextId="t-filter-mask" ValueItemTarget="values-filter-mask"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="13" BitOffset="0" DefaultValue="0" TextId="t-can-fd-frame" ValueItemTarget="values-fd.2"/>
									<Ref ID="timeout" DataType="Unsigned16" ByteOffset="14" DefaultValue="0" AllowedValues="0..65535" TextId="t-timeout-ms" ValueItemTarget="values-timeout"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-input-29-bit-3-bytes"/>
								<InfoText TextId="t-holds-the-data-of-the-last"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="in-29-4" ModuleIdentNumber="0x00018004">
					<ModuleInfo CategoryRef="category-inputs-29-bit-identifier" SubCategory1Ref="category-data-only">
						<Name TextId="t-input-29-bit-4-bytes"/>
						<InfoText TextId="t-holds-the-data-of-the-last"/>
						<OrderNumber Value="in-29-4"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="in-29-4.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-2"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-3"/>
								</Input>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="16">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned32" ByteOffset="0" DefaultValue="0" AllowedValues="0..536870911" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned8" ByteOffset="4" DefaultValue="0" AllowedValues="0..255" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="rtr-at-start" DataType="Bit" ByteOffset="5" BitOffset="0" DefaultValue="0" TextId="t-rtr-at-start" ValueItemTarget="values-rtr-at-start"/>
									<Ref ID="rtr-cycle" DataType="Unsigned16" ByteOffset="6" DefaultValue="0" AllowedValues="0..65535" TextId="t-rtr-cycle-time-ms" ValueItemTarget="values-rtr-cycle"/>
									<Ref ID="filter" DataType="Bit" ByteOffset="8" BitOffset="0" DefaultValue="0" TextId="t-use-the-filter-mask" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask" DataType="Unsigned32" ByteOffset="9" DefaultValue="536870911" AllowedValues="0..536870911" TextId="t-filter-mask" ValueItemTarget="values-filter-mask"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="13" BitOffset="0" DefaultValue="0" TextId="t-can-fd-frame" ValueItemTarget="values-fd.2"/>
									<Ref ID="timeout" DataType="Unsigned16" ByteOffset="14" DefaultValue="0" AllowedValues="0..65535" TextId="t-timeout-ms" ValueItemTarget="values-timeout"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-input-29-bit-4-bytes"/>
								<InfoText TextId="t-holds-the-data-of-the-last"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="in-29-5" ModuleIdentNumber="0x00018005">
					<ModuleInfo CategoryRef="category-inputs-29-bit-identifier" SubCategory1Ref="category-data-only">
						<Name TextId="t-input-29-bit-5-bytes"/>
						<InfoText TextId="t-holds-the-data-of-the-last"/>
						<OrderNumber Value="in-29-5"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="in-29-5.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-2"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-3"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-4"/>
								</Input>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="16">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned32" ByteOffset="0" DefaultValue="0" AllowedValues="0..536870911" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned8" ByteOffset="4" DefaultValue="0" AllowedValues="0..255" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="rtr-at-start" DataType="Bit" ByteOffset="5" BitOffset="0" DefaultValue="0" TextId="t-rtr-at-start" ValueItemTarget="values-rtr-at-start"/>
									<Ref ID="rtr-cycle" DataType="Unsigned16" ByteOffset="6" DefaultValue="0" AllowedValues="0..65535" TextId="t-rtr-cycle-time-ms" ValueItemTarget="values-rtr-cycle"/>
									<Ref ID="filter" DataType="Bit" ByteOffset="8" BitOffset="0" DefaultValue="0" TextId="t-use-the-filter-mask" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask" DataType="Unsigned32" ByteOffset="9" DefaultValue="536870911" AllowedValues="0..536870911" TextId="t-filter-mask" ValueItemTarget="values-filter-mask"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="13" BitOffset="0" DefaultValue="0" TextId="t-can-fd-frame" ValueItemTarget="values-fd.2"/>
									<Ref ID="timeout" DataType="Unsigned16" ByteOffset="14" DefaultValue="0" AllowedValues="0..65535" TextId="t-timeout-ms" ValueItemTarget="values-timeout"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-input-29-bit-5-bytes"/>
								<InfoText TextId="t-holds-the-data-of-the-last"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="in-29-6" ModuleIdentNumber="0x00018006">
					<ModuleInfo CategoryRef="category-inputs-29-bit-identifier" SubCategory1Ref="category-data-only">
						<Name TextId="t-input-29-bit-6-bytes"/>
						<InfoText TextId="t-holds-the-data-of-the-last"/>
						<OrderNumber Value="in-29-6"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="in-29-6.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-2"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-3"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-4"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-5"/>
								</Input>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="16">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned32" ByteOffset="0" DefaultValue="0" AllowedValues="0..536870911" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned8" ByteOffset="4" DefaultValue="0" AllowedValues="0..255" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="rtr-at-start" DataType="Bit" ByteOffset="5" BitOffset="0" DefaultValue="0" TextId="t-rtr-at-start" ValueItemTarget="values-rtr-at-start"/>
									<Ref ID="rtr-cycle" DataType="Unsigned16" ByteOffset="6" DefaultValue="0" AllowedValues="0..65535" TextId="t-rtr-cycle-time-ms" ValueItemTarget="values-rtr-cycle"/>
									<Ref ID="filter" DataType="Bit" ByteOffset="8" BitOffset="0" DefaultValue="0" TextId="t-use-the-filter-mask" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask" DataType="Unsigned32" ByteOffset="9" DefaultValue="536870911" AllowedValues="0..536870911" TextId="t-filter-mask" ValueItemTarget="values-filter-mask"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="13" BitOffset="0" DefaultValue="0" TextId="t-can-fd-frame" ValueItemTarget="values-fd.2"/>
									<Ref ID="timeout" DataType="Unsigned16" ByteOffset="14" DefaultValue="0" AllowedValues="0..65535" TextId="t-timeout-ms" ValueItemTarget="values-timeout"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-input-29-bit-6-bytes"/>
								<InfoText TextId="t-holds-the-data-of-the-last"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="in-29-7" ModuleIdentNumber="0x00018007">
					<ModuleInfo CategoryRef="category-inputs-29-bit-identifier" SubCategory1Ref="category-data-only">
						<Name TextId="t-input-29-bit-7-bytes"/>
						<InfoText TextId="t-holds-the-data-of-the-last"/>
						<OrderNumber Value="in-29-7"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="in-29-7.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-2"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-3"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-4"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-5"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-6"/>
								</Input>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="16">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned32" ByteOffset="0" DefaultValue="0" AllowedValues="0..536870911" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned8" ByteOffset="4" DefaultValue="0" AllowedValues="0..255" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="rtr-at-start" DataType="Bit" ByteOffset="5" BitOffset="0" DefaultValue="0" TextId="t-rtr-at-start" ValueItemTarget="values-rtr-at-start"/>
									<Ref ID="rtr-cycle" DataType="Unsigned16" ByteOffset="6" DefaultValue="0" AllowedValues="0..65535" TextId="t-rtr-cycle-time-ms" ValueItemTarget="values-rtr-cycle"/>
									<Ref ID="filter" DataType="Bit" ByteOffset="8" BitOffset="0" DefaultValue="0" TextId="t-use-the-filter-mask" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask" DataType="Unsigned32" ByteOffset="9" DefaultValue="536870911" AllowedValues="0..536870911" TextId="t-filter-mask" ValueItemTarget="values-filter-mask"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="13" BitOffset="0" DefaultValue="0" TextId="t-can-fd-frame" ValueItemTarget="values-fd.2"/>
									<Ref ID="timeout" DataType="Unsigned16" ByteOffset="14" DefaultValue="0" AllowedValues="0..65535" TextId="t-timeout-ms" ValueItemTarget="values-timeout"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-input-29-bit-7-bytes"/>
								<InfoText TextId="t-holds-the-data-of-the-last"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="in-29-8" ModuleIdentNumber="0x00018008">
					<ModuleInfo CategoryRef="category-inputs-29-bit-identifier" SubCategory1Ref="category-data-only">
						<Name TextId="t-input-29-bit-8-bytes"/>
						<InfoText TextId="t-holds-the-data-of-the-last"/>
						<OrderNumber Value="in-29-8"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="in-29-8.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-2"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-3"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-4"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-5"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-6"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-7"/>
								</Input>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="16">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned32" ByteOffset="0" DefaultValue="0" AllowedValues="0..536870911" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned8" ByteOffset="4" DefaultValue="0" AllowedValues="0..255" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="rtr-at-start" DataType="Bit" ByteOffset="5" BitOffset="0" DefaultValue="0" TextId="t-rtr-at-start" ValueItemTarget="values-rtr-at-start"/>
									<Ref ID="rtr-cycle" DataType="Unsigned16" ByteOffset="6" DefaultValue="0" AllowedValues="0..65535" TextId="t-rtr-cycle-time-ms" ValueItemTarget="values-rtr-cycle"/>
									<Ref ID="filter" DataType="Bit" ByteOffset="8" BitOffset="0" DefaultValue="0" TextId="t-use-the-filter-mask" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask" DataType="Unsigned32" ByteOffset="9" DefaultValue="536870911" AllowedValues="0..536870911" TextId="t-filter-mask" ValueItemTarget="values-filter-mask"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="13" BitOffset="0" DefaultValue="0" TextId="t-can-fd-frame" ValueItemTarget="values-fd.2"/>
									<Ref ID="timeout" DataType="Unsigned16" ByteOffset="14" DefaultValue="0" AllowedValues="0..65535" TextId="t-timeout-ms" ValueItemTarget="values-timeout"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-input-29-bit-8-bytes"/>
								<InfoText TextId="t-holds-the-data-of-the-last"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="in-29-12" ModuleIdentNumber="0x0001800C">
					<ModuleInfo CategoryRef="category-inputs-29-bit-identifier" SubCategory1Ref="category-data-only">
						<Name TextId="t-input-29-bit-12-bytes-fd"/>
						<InfoText TextId="t-holds-the-data-of-the-last"/>
						<OrderNumber Value="in-29-12"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="in-29-12.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-2"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-3"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-4"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-5"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-6"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-7"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-8"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-9"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-10"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-11"/>
								</Input>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="23">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned32" ByteOffset="0" DefaultValue="0" AllowedValues="0..536870911" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned64" ByteOffset="4" DefaultValue="0" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="rtr-at-start" DataType="Bit" ByteOffset="12" BitOffset="0" DefaultValue="0" TextId="t-rtr-at-start" ValueItemTarget="values-rtr-at-start"/>
									<Ref ID="rtr-cycle" DataType="Unsigned16" ByteOffset="13" DefaultValue="0" AllowedValues="0..65535" TextId="t-rtr-cycle-time-ms" ValueItemTarget="values-rtr-cycle"/>
									<Ref ID="filter" DataType="Bit" ByteOffset="15" BitOffset="0" DefaultValue="0" TextId="t-use-the-filter-mask" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask" DataType="Unsigned32" ByteOffset="16" DefaultValue="536870911" AllowedValues="0..536870911" TextId="t-filter-mask" ValueItemTarget="values-filter-mask"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="20" BitOffset="0" DefaultValue="1" AllowedValues="1" Changeable="false" TextId="t-can-fd-frame" ValueItemTarget="values-fd.2"/>
									<Ref ID="timeout" DataType="Unsigned16" ByteOffset="21" DefaultValue="0" AllowedValues="0..65535" TextId="t-timeout-ms" ValueItemTarget="values-timeout"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-input-29-bit-12-bytes-fd"/>
								<InfoText TextId="t-holds-the-data-of-the-last"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="in-29-16" ModuleIdentNumber="0x00018010">
					<ModuleInfo CategoryRef="category-inputs-29-bit-identifier" SubCategory1Ref="category-data-only">
						<Name TextId="t-input-29-bit-16-bytes-fd"/>
						<InfoText TextId="t-holds-the-data-of-the-last"/>
						<OrderNumber Value="in-29-16"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="in-29-16.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-2"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-3"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-4"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-5"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-6"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-7"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-8"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-9"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-10"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-11"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-12"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-13"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-14"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-15"/>
								</Input>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="23">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned32" ByteOffset="0" DefaultValue="0" AllowedValues="0..536870911" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned64" ByteOffset="4" DefaultValue="0" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="rtr-at-start" DataType="Bit" ByteOffset="12" BitOffset="0" DefaultValue="0" TextId="t-rtr-at-start" ValueItemTarget="values-rtr-at-start"/>
									<Ref ID="rtr-cycle" DataType="Unsigned16" ByteOffset="13" DefaultValue="0" AllowedValues="0..65535" TextId="t-rtr-cycle-time-ms" ValueItemTarget="values-rtr-cycle"/>
									<Ref ID="filter" DataType="Bit" ByteOffset="15" BitOffset="0" DefaultValue="0" TextId="t-use-the-filter-mask" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask" DataType="Unsigned32" ByteOffset="16" DefaultValue="536870911" AllowedValues="0..536870911" TextId="t-filter-mask" ValueItemTarget="values-filter-mask"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="20" BitOffset="0" DefaultValue="1" AllowedValues="1" Changeable="false" TextId="t-can-fd-frame" ValueItemTarget="values-fd.2"/>
									<Ref ID="timeout" DataType="Unsigned16" ByteOffset="21" DefaultValue="0" AllowedValues="0..65535" TextId="t-timeout-ms" ValueItemTarget="values-timeout"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-input-29-bit-16-bytes-fd"/>
								<InfoText TextId="t-holds-the-data-of-the-last"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="in-29-20" ModuleIdentNumber="0x00018014">
					<ModuleInfo CategoryRef="category-inputs-29-bit-identifier" SubCategory1Ref="category-data-only">
						<Name TextId="t-input-29-bit-20-bytes-fd"/>
						<InfoText TextId="t-holds-the-data-of-the-last"/>
						<OrderNumber Value="in-29-20"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="in-29-20.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-2"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-3"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-4"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-5"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-6"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-7"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-8"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-9"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-10"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-11"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-12"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-13"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-14"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-15"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-16"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-17"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-18"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-19"/>
								</Input>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="23">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned32" ByteOffset="0" DefaultValue="0" AllowedValues="0..536870911" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned64" ByteOffset="4" DefaultValue="0" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="rtr-at-start" DataType="Bit" ByteOffset="12" BitOffset="0" DefaultValue="0" TextId="t-rtr-at-start" ValueItemTarget="values-rtr-at-start"/>
									<Ref ID="rtr-cycle" DataType="Unsigned16" ByteOffset="13" DefaultValue="0" AllowedValues="0..65535" TextId="t-rtr-cycle-time-ms" ValueItemTarget="values-rtr-cycle"/>
									<Ref ID="filter" DataType="Bit" ByteOffset="15" BitOffset="0" DefaultValue="0" TextId="t-use-the-filter-mask" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask" DataType="Unsigned32" ByteOffset="16" DefaultValue="536870911" AllowedValues="0..536870911" TextId="t-filter-mask" ValueItemTarget="values-filter-mask"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="20" BitOffset="0" DefaultValue="1" AllowedValues="1" Changeable="false" TextId="t-can-fd-frame" ValueItemTarget="values-fd.2"/>
									<Ref ID="timeout" DataType="Unsigned16" ByteOffset="21" DefaultValue="0" AllowedValues="0..65535" TextId="t-timeout-ms" ValueItemTarget="values-timeout"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-input-29-bit-20-bytes-fd"/>
								<InfoText TextId="t-holds-the-data-of-the-last"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="in-29-24" ModuleIdentNumber="0x00018018">
					<ModuleInfo CategoryRef="category-inputs-29-bit-identifier" SubCategory1Ref="category-data-only">
						<Name TextId="t-input-29-bit-24-bytes-fd"/>
						<InfoText TextId="t-holds-the-data-of-the-last"/>
						<OrderNumber Value="in-29-24"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="in-29-24.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-2"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-3"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-4"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-5"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-6"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-7"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-8"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-9"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-10"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-11"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-12"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-13"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-14"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-15"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-16"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-17"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-18"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-19"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-20"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-21"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-22"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-23"/>
								</Input>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="23">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned32" ByteOffset="0" DefaultValue="0" AllowedValues="0..536870911" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned64" ByteOffset="4" DefaultValue="0" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="rtr-at-start" DataType="Bit" ByteOffset="12" BitOffset="0" DefaultValue="0" TextId="t-rtr-at-start" ValueItemTarget="values-rtr-at-start"/>
									<Ref ID="rtr-cycle" DataType="Unsigned16" ByteOffset="13" DefaultValue="0" AllowedValues="0..65535" TextId="t-rtr-cycle-time-ms" ValueItemTarget="values-rtr-cycle"/>
									<Ref ID="filter" DataType="Bit" ByteOffset="15" BitOffset="0" DefaultValue="0" TextId="t-use-the-filter-mask" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask" DataType="Unsigned32" ByteOffset="16" DefaultValue="536870911" AllowedValues="0..536870911" TextId="t-filter-mask" ValueItemTarget="values-filter-mask"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="20" BitOffset="0" DefaultValue="1" AllowedValues="1" Changeable="false" TextId="t-can-fd-frame" ValueItemTarget="values-fd.2"/>
									<Ref ID="timeout" DataType="Unsigned16" ByteOffset="21" DefaultValue="0" AllowedValues="0..65535" TextId="t-timeout-ms" ValueItemTarget="values-timeout"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-input-29-bit-24-bytes-fd"/>
								<InfoText TextId="t-holds-the-data-of-the-last"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="in-29-32" ModuleIdentNumber="0x00018020">
					<ModuleInfo CategoryRef="category-inputs-29-bit-identifier" SubCategory1Ref="category-data-only">
						<Name TextId="t-input-29-bit-32-bytes-fd"/>
						<InfoText TextId="t-holds-the-data-of-the-last"/>
						<OrderNumber Value="in-29-32"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="in-29-32.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-2"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-3"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-4"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-5"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-6"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-7"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-8"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-9"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-10"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-11"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-12"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-13"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-14"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-15"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-16"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-17"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-18"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-19"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-20"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-21"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-22"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-23"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-24"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-25"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-26"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-27"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-28"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-29"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-30"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-31"/>
								</Input>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="23">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned32" ByteOffset="0" DefaultValue="0" AllowedValues="0..536870911" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned64" ByteOffset="4" DefaultValue="0" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="rtr-at-start" DataType="Bit" ByteOffset="12" BitOffset="0" DefaultValue="0" TextId="t-rtr-at-start" ValueItemTarget="values-rtr-at-start"/>
									<Ref ID="rtr-cycle" DataType="Unsigned16" ByteOffset="13" DefaultValue="0" AllowedValues="0..65535" TextId="t-rtr-cycle-time-ms" ValueItemTarget="values-rtr-cycle"/>
									<Ref ID="filter" DataType="Bit" ByteOffset="15" BitOffset="0" DefaultValue="0" TextId="t-use-the-filter-mask" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask" DataType="Unsigned32" ByteOffset="16" DefaultValue="536870911" AllowedValues="0..536870911" TextId="t-filter-mask" ValueItemTarget="values-filter-mask"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="20" BitOffset="0" DefaultValue="1" AllowedValues="1" Changeable="false" TextId="t-can-fd-frame" ValueItemTarget="values-fd.2"/>
									<Ref ID="timeout" DataType="Unsigned16" ByteOffset="21" DefaultValue="0" AllowedValues="0..65535" TextId="t-timeout-ms" ValueItemTarget="values-timeout"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-input-29-bit-32-bytes-fd"/>
								<InfoText TextId="t-holds-the-data-of-the-last"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="in-29-48" ModuleIdentNumber="0x00018030">
					<ModuleInfo CategoryRef="category-inputs-29-bit-identifier" SubCategory1Ref="category-data-only">
						<Name TextId="t-input-29-bit-48-bytes-fd"/>
						<InfoText TextId="t-holds-the-data-of-the-last"/>
						<OrderNumber Value="in-29-48"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="in-29-48.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-2"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-3"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-4"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-5"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-6"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-7"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-8"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-9"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-10"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-11"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-12"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-13"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-14"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-15"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-16"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-17"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-18"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-19"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-20"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-21"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-22"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-23"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-24"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-25"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-26"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-27"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-28"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-29"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-30"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-31"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-32"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-33"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-34"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-35"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-36"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-37"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-38"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-39"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-40"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-41"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-42"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-43"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-44"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-45"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-46"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-47"/>
								</Input>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="23">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned32" ByteOffset="0" DefaultValue="0" AllowedValues="0..536870911" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned64" ByteOffset="4" DefaultValue="0" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="rtr-at-start" DataType="Bit" ByteOffset="12" BitOffset="0" DefaultValue="0" TextId="t-rtr-at-start" ValueItemTarget="values-rtr-at-start"/>
									<Ref ID="rtr-cycle" DataType="Unsigned16" ByteOffset="13" DefaultValue="0" AllowedValues="0..65535" TextId="t-rtr-cycle-time-ms" ValueItemTarget="values-rtr-cycle"/>
									<Ref ID="filter" DataType="Bit" ByteOffset="15" BitOffset="0" DefaultValue="0" TextId="t-use-the-filter-mask" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask" DataType="Unsigned32" ByteOffset="16" DefaultValue="536870911" AllowedValues="0..536870911" TextId="t-filter-mask" ValueItemTarget="values-filter-mask"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="20" BitOffset="0" DefaultValue="1" AllowedValues="1" Changeable="false" TextId="t-can-fd-frame" ValueItemTarget="values-fd.2"/>
									<Ref ID="timeout" DataType="Unsigned16" ByteOffset="21" DefaultValue="0" AllowedValues="0..65535" TextId="t-timeout-ms" ValueItemTarget="values-timeout"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-input-29-bit-48-bytes-fd"/>
								<InfoText TextId="t-holds-the-data-of-the-last"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="in-29-64" ModuleIdentNumber="0x00018040">
					<ModuleInfo CategoryRef="category-inputs-29-bit-identifier" SubCategory1Ref="category-data-only">
						<Name TextId="t-input-29-bit-64-bytes-fd"/>
						<InfoText TextId="t-holds-the-data-of-the-last"/>
						<OrderNumber Value="in-29-64"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="in-29-64.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-2"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-3"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-4"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-5"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-6"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-7"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-8"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-9"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-10"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-11"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-12"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-13"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-14"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-15"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-16"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-17"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-18"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-19"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-20"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-21"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-22"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-23"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-24"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-25"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-26"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-27"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-28"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-29"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-30"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-31"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-32"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-33"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-34"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-35"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-36"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-37"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-38"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-39"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-40"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-41"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-42"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-43"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-44"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-45"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-46"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-47"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-48"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-49"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-50"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-51"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-52"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-53"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-54"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-55"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-56"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-57"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-58"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-59"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-60"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-61"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-62"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-63"/>
								</Input>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="23">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned32" ByteOffset="0" DefaultValue="0" AllowedValues="0..536870911" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned64" ByteOffset="4" DefaultValue="0" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="rtr-at-start" DataType="Bit" ByteOffset="12" BitOffset="0" DefaultValue="0" TextId="t-rtr-at-start" ValueItemTarget="values-rtr-at-start"/>
									<Ref ID="rtr-cycle" DataType="Unsigned16" ByteOffset="13" DefaultValue="0" AllowedValues="0..65535" TextId="t-rtr-cycle-time-ms" ValueItemTarget="values-rtr-cycle"/>
									<Ref ID="filter" DataType="Bit" ByteOffset="15" BitOffset="0" DefaultValue="0" TextId="t-use-the-filter-mask" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask" DataType="Unsigned32" ByteOffset="16" DefaultValue="536870911" AllowedValues="0..536870911" TextId="t-filter-mask" ValueItemTarget="values-filter-mask"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="20" BitOffset="0" DefaultValue="1" AllowedValues="1" Changeable="false" TextId="t-can-fd-frame" ValueItemTarget="values-fd.2"/>
									<Ref ID="timeout" DataType="Unsigned16" ByteOffset="21" DefaultValue="0" AllowedValues="0..65535" TextId="t-timeout-ms" ValueItemTarget="values-timeout"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-input-29-bit-64-bytes-fd"/>
								<InfoText TextId="t-holds-the-data-of-the-last"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="in-11-1-counter" ModuleIdentNumber="0x00010101">
					<ModuleInfo CategoryRef="category-inputs-11-bit-identifier" SubCategory1Ref="category-with-counter">
						<Name TextId="t-input-11-bit-1-byte-counter"/>
						<InfoText TextId="t-counts-the-frames-with-its-identifier"/>
						<OrderNumber Value="in-11-1-counter"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="in-11-1-counter.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned16" TextId="t-frame-counter"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
								</Input>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="12">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned16" ByteOffset="0" DefaultValue="0" AllowedValues="0..2047" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned8" ByteOffset="2" DefaultValue="0" AllowedValues="0..255" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="rtr-at-start" DataType="Bit" ByteOffset="3" BitOffset="0" DefaultValue="0" TextId="t-rtr-at-start" ValueItemTarget="values-rtr-at-start"/>
									<Ref ID="rtr-cycle" DataType="Unsigned16" ByteOffset="4" DefaultValue="0" AllowedValues="0..65535" TextId="t-rtr-cycle-time-ms" ValueItemTarget="values-rtr-cycle"/>
									<Ref ID="filter" DataType="Bit" ByteOffset="6" BitOffset="0" DefaultValue="0" TextId="t-use-the-filter-mask" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask" DataType="Unsigned16" ByteOffset="7" DefaultValue="2047" AllowedValues="0..2047" TextId="t-filter-mask" ValueItemTarget="values-filter-mask"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="9" BitOffset="0" DefaultValue="0" TextId="t-can-fd-frame" ValueItemTarget="values-fd.2"/>
									<Ref ID="timeout" DataType="Unsigned16" ByteOffset="10" DefaultValue="0" AllowedValues="0..65535" TextId="t-timeout-ms" ValueItemTarget="values-timeout"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-input-11-bit-1-byte-counter"/>
								<InfoText TextId="t-counts-the-frames-with-its-identifier"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="in-11-2-counter" ModuleIdentNumber="0x00010102">
					<ModuleInfo CategoryRef="category-inputs-11-bit-identifier" SubCategory1Ref="category-with-counter">
						<Name TextId="t-input-11-bit-2-bytes-counter"/>
						<InfoText TextId="t-counts-the-frames-with-its-identifier"/>
						<OrderNumber Value="in-11-2-counter"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="in-11-2-counter.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned16" TextId="t-frame-counter"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
								</Input>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="12">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned16" ByteOffset="0" DefaultValue="0" AllowedValues="0..2047" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned8" ByteOffset="2" DefaultValue="0" AllowedValues="0..255" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="rtr-at-start" DataType="Bit" ByteOffset="3" BitOffset="0" DefaultValue="0" TextId="t-rtr-at-start" ValueItemTarget="values-rtr-at-start"/>
									<Ref ID="rtr-cycle" DataType="Unsigned16" ByteOffset="4" DefaultValue="0" AllowedValues="0..65535" TextId="t-rtr-cycle-time-ms" ValueItemTarget="values-rtr-cycle"/>
									<Ref ID="filter" DataType="Bit" ByteOffset="6" BitOffset="0" DefaultValue="0" TextId="t-use-the-filter-mask" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask" DataType="Unsigned16" ByteOffset="7" DefaultValue="2047" AllowedValues="0..2047" TextId="t-filter-mask" ValueItemTarget="values-filter-mask"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="9" BitOffset="0" DefaultValue="0" TextId="t-can-fd-frame" ValueItemTarget="values-fd.2"/>
									<Ref ID="timeout" DataType="Unsigned16" ByteOffset="10" DefaultValue="0" AllowedValues="0..65535" TextId="t-timeout-ms" ValueItemTarget="values-timeout"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-input-11-bit-2-bytes-counter"/>
								<InfoText TextId="t-counts-the-frames-with-its-identifier"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="in-11-3-counter" ModuleIdentNumber="0x00010103">
					<ModuleInfo CategoryRef="category-inputs-11-bit-identifier" SubCategory1Ref="category-with-counter">
						<Name TextId="t-input-11-bit-3-bytes-counter"/>
						<InfoText TextId="t-counts-the-frames-with-its-identifier"/>
						<OrderNumber Value="in-11-3-counter"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="in-11-3-counter.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned16" TextId="t-frame-counter"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-2"/>
								</Input>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="12">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned16" ByteOffset="0" DefaultValue="0" AllowedValues="0..2047" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned8" ByteOffset="2" DefaultValue="0" AllowedValues="0..255" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="rtr-at-start" DataType="Bit" ByteOffset="3" BitOffset="0" DefaultValue="0" TextId="t-rtr-at-start" ValueItemTarget="values-rtr-at-start"/>
									<Ref ID="rtr-cycle" DataType="Unsigned16" ByteOffset="4" DefaultValue="0" AllowedValues="0..65535" TextId="t-rtr-cycle-time-ms" ValueItemTarget="values-rtr-cycle"/>
									<Ref ID="filter" DataType="Bit" ByteOffset="6" BitOffset="0" DefaultValue="0" TextId="t-use-the-filter-mask" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask" DataType="Unsigned16" ByteOffset="7" DefaultValue="2047" AllowedValues="0..2047" TextId="t-filter-mask" ValueItemTarget="values-filter-mask"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="9" BitOffset="0" DefaultValue="0" TextId="t-can-fd-frame" ValueItemTarget="values-fd.2"/>
									<Ref ID="timeout" DataType="Unsigned16" ByteOffset="10" DefaultValue="0" AllowedValues="0..65535" TextId="t-timeout-ms" ValueItemTarget="values-timeout"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-input-11-bit-3-bytes-counter"/>
								<InfoText TextId="t-counts-the-frames-with-its-identifier"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="in-11-4-counter" ModuleIdentNumber="0x00010104">
					<ModuleInfo CategoryRef="category-inputs-11-bit-identifier" SubCategory1Ref="category-with-counter">
						<Name TextId="t-input-11-bit-4-bytes-counter"/>
						<InfoText TextId="t-counts-the-frames-with-its-identifier"/>
						<OrderNumber Value="in-11-4-counter"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="in-11-4-counter.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned16" TextId="t-frame-counter"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-2"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-3"/>
								</Input>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="12">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned16" ByteOffset="0" DefaultValue="0" AllowedValues="0..2047" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned8" ByteOffset="2" DefaultValue="0" AllowedValues="0..255" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="rtr-at-start" DataType="Bit" ByteOffset="3" BitOffset="0" DefaultValue="0" TextId="t-rtr-at-start" ValueItemTarget="values-rtr-at-start"/>
									<Ref ID="rtr-cycle" DataType="Unsigned16" ByteOffset="4" DefaultValue="0" AllowedValues="0..65535" TextId="t-rtr-cycle-time-ms" ValueItemTarget="values-rtr-cycle"/>
									<Ref ID="filter" DataType="Bit" ByteOffset="6" BitOffset="0" DefaultValue="0" TextId="t-use-the-filter-mask" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask" DataType="Unsigned16" ByteOffset="7" DefaultValue="2047" AllowedValues="0..2047" TextId="t-filter-mask" ValueItemTarget="values-filter-mask"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="9" BitOffset="0" DefaultValue="0" TextId="t-can-fd-frame" ValueItemTarget="values-fd.2"/>
									<Ref ID="timeout" DataType="Unsigned16" ByteOffset="10" DefaultValue="0" AllowedValues="0..65535" TextId="t-timeout-ms" ValueItemTarget="values-timeout"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-input-11-bit-4-bytes-counter"/>
								<InfoText TextId="t-counts-the-frames-with-its-identifier"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="in-11-5-counter" ModuleIdentNumber="0x00010105">
					<ModuleInfo CategoryRef="category-inputs-11-bit-identifier" SubCategory1Ref="category-with-counter">
						<Name TextId="t-input-11-bit-5-bytes-counter"/>
						<InfoText TextId="t-counts-the-frames-with-its-identifier"/>
						<OrderNumber Value="in-11-5-counter"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="in-11-5-counter.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned16" TextId="t-frame-counter"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-2"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-3"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-4"/>
								</Input>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="12">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned16" ByteOffset="0" DefaultValue="0" AllowedValues="0..2047" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned8" ByteOffset="2" DefaultValue="0" AllowedValues="0..255" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="rtr-at-start" DataType="Bit" ByteOffset="3" BitOffset="0" DefaultValue="0" TextId="t-rtr-at-start" ValueItemTarget="values-rtr-at-start"/>
									<Ref ID="rtr-cycle" DataType="Unsigned16" ByteOffset="4" DefaultValue="0" AllowedValues="0..65535" TextId="t-rtr-cycle-time-ms" ValueItemTarget="values-rtr-cycle"/>
									<Ref ID="filter" DataType="Bit" ByteOffset="6" BitOffset="0" DefaultValue="0" TextId="t-use-the-filter-mask" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask" DataType="Unsigned16" ByteOffset="7" DefaultValue="2047" AllowedValues="0..2047" TextId="t-filter-mask" ValueItemTarget="values-filter-mask"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="9" BitOffset="0" DefaultValue="0" TextId="t-can-fd-frame" ValueItemTarget="values-fd.2"/>
									<Ref ID="timeout" DataType="Unsigned16" ByteOffset="10" DefaultValue="0" AllowedValues="0..65535" TextId="t-timeout-ms" ValueItemTarget="values-timeout"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-input-11-bit-5-bytes-counter"/>
								<InfoText TextId="t-counts-the-frames-with-its-identifier"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="in-11-6-counter" ModuleIdentNumber="0x00010106">
					<ModuleInfo CategoryRef="category-inputs-11-bit-identifier" SubCategory1Ref="category-with-counter">
						<Name TextId="t-input-11-bit-6-bytes-counter"/>
						<InfoText TextId="t-counts-the-frames-with-its-identifier"/>
						<OrderNumber Value="in-11-6-counter"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="in-11-6-counter.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned16" TextId="t-frame-counter"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-2"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-3"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-4"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-5"/>
								</Input>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="12">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned16" ByteOffset="0" DefaultValue="0" AllowedValues="0..2047" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned8" ByteOffset="2" DefaultValue="0" AllowedValues="0..255" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="rtr-at-start" DataType="Bit" ByteOffset="3" BitOffset="0" DefaultValue="0" TextId="t-rtr-at-start" ValueItemTarget="values-rtr-at-start"/>
									<Ref ID="rtr-cycle" DataType="Unsigned16" ByteOffset="4" DefaultValue="0" AllowedValues="0..65535" TextId="t-rtr-cycle-time-ms" ValueItemTarget="values-rtr-cycle"/>
									<Ref ID="filter" DataType="Bit" ByteOffset="6" BitOffset="0" DefaultValue="0" TextId="t-use-the-filter-mask" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask" DataType="Unsigned16" ByteOffset="7" DefaultValue="2047" AllowedValues="0..2047" TextId="t-filter-mask" ValueItemTarget="values-filter-mask"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="9" BitOffset="0" DefaultValue="0" TextId="t-can-fd-frame" ValueItemTarget="values-fd.2"/>
									<Ref ID="timeout" DataType="Unsigned16" ByteOffset="10" DefaultValue="0" AllowedValues="0..65535" TextId="t-timeout-ms" ValueItemTarget="values-timeout"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-input-11-bit-6-bytes-counter"/>
								<InfoText TextId="t-counts-the-frames-with-its-identifier"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="in-11-7-counter" ModuleIdentNumber="0x00010107">
					<ModuleInfo CategoryRef="category-inputs-11-bit-identifier" SubCategory1Ref="category-with-counter">
						<Name TextId="t-input-11-bit-7-bytes-counter"/>
						<InfoText TextId="t-counts-the-frames-with-its-identifier"/>
						<OrderNumber Value="in-11-7-counter"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="in-11-7-counter.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned16" TextId="t-frame-counter"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-2"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-3"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-4"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-5"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-6"/>
								</Input>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="12">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned16" ByteOffset="0" DefaultValue="0" AllowedValues="0..2047" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned8" ByteOffset="2" DefaultValue="0" AllowedValues="0..255" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="rtr-at-start" DataType="Bit" ByteOffset="3" BitOffset="0" DefaultValue="0" TextId="t-rtr-at-start" ValueItemTarget="values-rtr-at-start"/>
									<Ref ID="rtr-cycle" DataType="Unsigned16" ByteOffset="4" DefaultValue="0" AllowedValues="0..65535" TextId="t-rtr-cycle-time-ms" ValueItemTarget="values-rtr-cycle"/>
									<Ref ID="filter" DataType="Bit" ByteOffset="6" BitOffset="0" DefaultValue="0" TextId="t-use-the-filter-mask" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask" DataType="Unsigned16" ByteOffset="7" DefaultValue="2047" AllowedValues="0..2047" TextId="t-filter-mask" ValueItemTarget="values-filter-mask"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="9" BitOffset="0" DefaultValue="0" TextId="t-can-fd-frame" ValueItemTarget="values-fd.2"/>
									<Ref ID="timeout" DataType="Unsigned16" ByteOffset="10" DefaultValue="0" AllowedValues="0..65535" TextId="t-timeout-ms" ValueItemTarget="values-timeout"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-input-11-bit-7-bytes-counter"/>
								<InfoText TextId="t-counts-the-frames-with-its-identifier"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="in-11-8-counter" ModuleIdentNumber="0x00010108">
					<ModuleInfo CategoryRef="category-inputs-11-bit-identifier" SubCategory1Ref="category-with-counter">
						<Name TextId="t-input-11-bit-8-bytes-counter"/>
						<InfoText TextId="t-counts-the-frames-with-its-identifier"/>
						<OrderNumber Value="in-11-8-counter"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="in-11-8-counter.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned16" TextId="t-frame-counter"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-2"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-3"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-4"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-5"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-6"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-7"/>
								</Input>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="12">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned16" ByteOffset="0" DefaultValue="0" AllowedValues="0..2047" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned8" ByteOffset="2" DefaultValue="0" AllowedValues="0..255" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="rtr-at-start" DataType="Bit" ByteOffset="3" BitOffset="0" DefaultValue="0" TextId="t-rtr-at-start" ValueItemTarget="values-rtr-at-start"/>
									<Ref ID="rtr-cycle" DataType="Unsigned16" ByteOffset="4" DefaultValue="0" AllowedValues="0..65535" TextId="t-rtr-cycle-time-ms" ValueItemTarget="values-rtr-cycle"/>
									<Ref ID="filter" DataType="Bit" ByteOffset="6" BitOffset="0" DefaultValue="0" TextId="t-use-the-filter-mask" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask" DataType="Unsigned16" ByteOffset="7" DefaultValue="2047" AllowedValues="0..2047" TextId="t-filter-mask" ValueItemTarget="values-filter-mask"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="9" BitOffset="0" DefaultValue="0" TextId="t-can-fd-frame" ValueItemTarget="values-fd.2"/>
									<Ref ID="timeout" DataType="Unsigned16" ByteOffset="10" DefaultValue="0" AllowedValues="0..65535" TextId="t-timeout-ms" ValueItemTarget="values-timeout"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-input-11-bit-8-bytes-counter"/>
								<InfoText TextId="t-counts-the-frames-with-its-identifier"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="in-11-12-counter" ModuleIdentNumber="0x0001010C">
					<ModuleInfo CategoryRef="category-inputs-11-bit-identifier" SubCategory1Ref="category-with-counter">
						<Name TextId="t-input-11-bit-12-bytes-fd.2"/>
						<InfoText TextId="t-counts-the-frames-with-its-identifier"/>
						<OrderNumber Value="in-11-12-counter"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="in-11-12-counter.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned16" TextId="t-frame-counter"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-2"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-3"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-4"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-5"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-6"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-7"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-8"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-9"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-10"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-11"/>
								</Input>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="19">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned16" ByteOffset="0" DefaultValue="0" AllowedValues="0..2047" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned64" ByteOffset="2" DefaultValue="0" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="rtr-at-start" DataType="Bit" ByteOffset="10" BitOffset="0" DefaultValue="0" TextId="t-rtr-at-start" ValueItemTarget="values-rtr-at-start"/>
									<Ref ID="rtr-cycle" DataType="Unsigned16" ByteOffset="11" DefaultValue="0" AllowedValues="0..65535" TextId="t-rtr-cycle-time-ms" ValueItemTarget="values-rtr-cycle"/>
									<Ref ID="filter" DataType="Bit" ByteOffset="13" BitOffset="0" DefaultValue="0" TextId="t-use-the-filter-mask" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask" DataType="Unsigned16" ByteOffset="14" DefaultValue="2047" AllowedValues="0..2047" TextId="t-filter-mask" ValueItemTarget="values-filter-mask"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="16" BitOffset="0" DefaultValue="1" AllowedValues="1" Changeable="false" TextId="t-can-fd-frame" ValueItemTarget="values-fd.2"/>
									<Ref ID="timeout" DataType="Unsigned16" ByteOffset="17" DefaultValue="0" AllowedValues="0..65535" TextId="t-timeout-ms" ValueItemTarget="values-timeout"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-input-11-bit-12-bytes-fd.2"/>
								<InfoText TextId="t-counts-the-frames-with-its-identifier"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="in-11-16-counter" ModuleIdentNumber="0x00010110">
					<ModuleInfo CategoryRef="category-inputs-11-bit-identifier" SubCategory1Ref="category-with-counter">
						<Name TextId="t-input-11-bit-16-bytes-fd.2"/>
						<InfoText TextId="t-counts-the-frames-with-its-identifier"/>
						<OrderNumber Value="in-11-16-counter"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="in-11-16-counter.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned16" TextId="t-frame-counter"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-2"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-3"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-4"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-5"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-6"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-7"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-8"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-9"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-10"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-11"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-12"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-13"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-14"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-15"/>
								</Input>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="19">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned16" ByteOffset="0" DefaultValue="0" AllowedValues="0..2047" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned64" ByteOffset="2" DefaultValue="0" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="rtr-at-start" DataType="Bit" ByteOffset="10" BitOffset="0" DefaultValue="0" TextId="t-rtr-at-start" ValueItemTarget="values-rtr-at-start"/>
									<Ref ID="rtr-cycle" DataType="Unsigned16" ByteOffset="11" DefaultValue="0" AllowedValues="0..65535" TextId="t-rtr-cycle-time-ms" ValueItemTarget="values-rtr-cycle"/>
									<Ref ID="filter" DataType="Bit" ByteOffset="13" BitOffset="0" DefaultValue="0" TextId="t-use-the-filter-mask" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask" DataType="Unsigned16" ByteOffset="14" DefaultValue="2047" AllowedValues="0..2047" TextId="t-filter-mask" ValueItemTarget="values-filter-mask"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="16" BitOffset="0" DefaultValue="1" AllowedValues="1" Changeable="false" TextId="t-can-fd-frame" ValueItemTarget="values-fd.2"/>
									<Ref ID="timeout" DataType="Unsigned16" ByteOffset="17" DefaultValue="0" AllowedValues="0..65535" TextId="t-timeout-ms" ValueItemTarget="values-timeout"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-input-11-bit-16-bytes-fd.2"/>
								<InfoText TextId="t-counts-the-frames-with-its-identifier"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="in-11-20-counter" ModuleIdentNumber="0x00010114">
					<ModuleInfo CategoryRef="category-inputs-11-bit-identifier" SubCategory1Ref="category-with-counter">
						<Name TextId="t-input-11-bit-20-bytes-fd.2"/>
						<InfoText TextId="t-counts-the-frames-with-its-identifier"/>
						<OrderNumber Value="in-11-20-counter"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="in-11-20-counter.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned16" TextId="t-frame-counter"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-2"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-3"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-4"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-5"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-6"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-7"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-8"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-9"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-10"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-11"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-12"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-13"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-14"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-15"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-16"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-17"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-18"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-19"/>
								</Input>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="19">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned16" ByteOffset="0" DefaultValue="0" AllowedValues="0..2047" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned64" ByteOffset="2" DefaultValue="0" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="rtr-at-start" DataType="Bit" ByteOffset="10" BitOffset="0" DefaultValue="0" TextId="t-rtr-at-start" ValueItemTarget="values-rtr-at-start"/>
									<Ref ID="rtr-cycle" DataType="Unsigned16" ByteOffset="11" DefaultValue="0" AllowedValues="0..65535" TextId="t-rtr-cycle-time-ms" ValueItemTarget="values-rtr-cycle"/>
									<Ref ID="filter" DataType="Bit" ByteOffset="13" BitOffset="0" DefaultValue="0" TextId="t-use-the-filter-mask" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask" DataType="Unsigned16" ByteOffset="14" DefaultValue="2047" AllowedValues="0..2047" TextId="t-filter-mask" ValueItemTarget="values-filter-mask"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="16" BitOffset="0" DefaultValue="1" AllowedValues="1" Changeable="false" TextId="t-can-fd-frame" ValueItemTarget="values-fd.2"/>
									<Ref ID="timeout" DataType="Unsigned16" ByteOffset="17" DefaultValue="0" AllowedValues="0..65535" TextId="t-timeout-ms" ValueItemTarget="values-timeout"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-input-11-bit-20-bytes-fd.2"/>
								<InfoText TextId="t-counts-the-frames-with-its-identifier"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="in-11-24-counter" ModuleIdentNumber="0x00010118">
					<ModuleInfo CategoryRef="category-inputs-11-bit-identifier" SubCategory1Ref="category-with-counter">
						<Name TextId="t-input-11-bit-24-bytes-fd.2"/>
						<InfoText TextId="t-counts-the-frames-with-its-identifier"/>
						<OrderNumber Value="in-11-24-counter"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="in-11-24-counter.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned16" TextId="t-frame-counter"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-2"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-3"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-4"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-5"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-6"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-7"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-8"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-9"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-10"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-11"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-12"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-13"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-14"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-15"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-16"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-17"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-18"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-19"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-20"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-21"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-22"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-23"/>
								</Input>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="19">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned16" ByteOffset="0" DefaultValue="0" AllowedValues="0..2047" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned64" ByteOffset="2" DefaultValue="0" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="rtr-at-start" DataType="Bit" ByteOffset="10" BitOffset="0" DefaultValue="0" TextId="t-rtr-at-start" ValueItemTarget="values-rtr-at-start"/>
									<Ref ID="rtr-cycle" DataType="Unsigned16" ByteOffset="11" DefaultValue="0" AllowedValues="0..65535" TextId="t-rtr-cycle-time-ms" ValueItemTarget="values-rtr-cycle"/>
									<Ref ID="filter" DataType="Bit" ByteOffset="13" BitOffset="0" DefaultValue="0" TextId="t-use-the-filter-mask" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask" DataType="Unsigned16" ByteOffset="14" DefaultValue="2047" AllowedValues="0..2047" TextId="t-filter-mask" ValueItemTarget="values-filter-mask"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="16" BitOffset="0" DefaultValue="1" AllowedValues="1" Changeable="false" TextId="t-can-fd-frame" ValueItemTarget="values-fd.2"/>
									<Ref ID="timeout" DataType="Unsigned16" ByteOffset="17" DefaultValue="0" AllowedValues="0..65535" TextId="t-timeout-ms" ValueItemTarget="values-timeout"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-input-11-bit-24-bytes-fd.2"/>
								<InfoText TextId="t-counts-the-frames-with-its-identifier"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="in-11-32-counter" ModuleIdentNumber="0x00010120">
					<ModuleInfo CategoryRef="category-inputs-11-bit-identifier" SubCategory1Ref="category-with-counter">
						<Name TextId="t-input-11-bit-32-bytes-fd.2"/>
						<InfoText TextId="t-counts-the-frames-with-its-identifier"/>
						<OrderNumber Value="in-11-32-counter"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="in-11-32-counter.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned16" TextId="t-frame-counter"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-2"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-3"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-4"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-5"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-6"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-7"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-8"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-9"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-10"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-11"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-12"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-13"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-14"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-15"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-16"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-17"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-18"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-19"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-20"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-21"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-22"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-23"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-24"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-25"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-26"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-27"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-28"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-29"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-30"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-31"/>
								</Input>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="19">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned16" ByteOffset="0" DefaultValue="0" AllowedValues="0..2047" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned64" ByteOffset="2" DefaultValue="0" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="rtr-at-start" DataType="Bit" ByteOffset="10" BitOffset="0" DefaultValue="0" TextId="t-rtr-at-start" ValueItemTarget="values-rtr-at-start"/>
									<Ref ID="rtr-cycle" DataType="Unsigned16" ByteOffset="11" DefaultValue="0" AllowedValues="0..65535" TextId="t-rtr-cycle-time-ms" ValueItemTarget="values-rtr-cycle"/>
									<Ref ID="filter" DataType="Bit" ByteOffset="13" BitOffset="0" DefaultValue="0" TextId="t-use-the-filter-mask" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask" DataType="Unsigned16" ByteOffset="14" DefaultValue="2047" AllowedValues="0..2047" TextId="t-filter-mask" ValueItemTarget="values-filter-mask"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="16" BitOffset="0" DefaultValue="1" AllowedValues="1" Changeable="false" TextId="t-can-fd-frame" ValueItemTarget="values-fd.2"/>
									<Ref ID="timeout" DataType="Unsigned16" ByteOffset="17" DefaultValue="0" AllowedValues="0..65535" TextId="t-timeout-ms" ValueItemTarget="values-timeout"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-input-11-bit-32-bytes-fd.2"/>
								<InfoText TextId="t-counts-the-frames-with-its-identifier"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="in-11-48-counter" ModuleIdentNumber="0x00010130">
					<ModuleInfo CategoryRef="category-inputs-11-bit-identifier" SubCategory1Ref="category-with-counter">
						<Name TextId="t-input-11-bit-48-bytes-fd.2"/>
						<InfoText TextId="t-counts-the-frames-with-its-identifier"/>
						<OrderNumber Value="in-11-48-counter"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="in-11-48-counter.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned16" TextId="t-frame-counter"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-2"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-3"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-4"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-5"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-6"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-7"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-8"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-9"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-10"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-11"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-12"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-13"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-14"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-15"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-16"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-17"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-18"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-19"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-20"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-21"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-22"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-23"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-24"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-25"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-26"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-27"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-28"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-29"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-30"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-31"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-32"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-33"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-34"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-35"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-36"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-37"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-38"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-39"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-40"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-41"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-42"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-43"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-44"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-45"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-46"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-47"/>
								</Input>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="19">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned16" ByteOffset="0" DefaultValue="0" AllowedValues="0..2047" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned64" ByteOffset="2" DefaultValue="0" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="rtr-at-start" DataType="Bit" ByteOffset="10" BitOffset="0" DefaultValue="0" TextId="t-rtr-at-start" ValueItemTarget="values-rtr-at-start"/>
									<Ref ID="rtr-cycle" DataType="Unsigned16" ByteOffset="11" DefaultValue="0" AllowedValues="0..65535" TextId="t-rtr-cycle-time-ms" ValueItemTarget="values-rtr-cycle"/>
									<Ref ID="filter" DataType="Bit" ByteOffset="13" BitOffset="0" DefaultValue="0" TextId="t-use-the-filter-mask" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask" DataType="Unsigned16" ByteOffset="14" DefaultValue="2047" AllowedValues="0..2047" TextId="t-filter-mask" ValueItemTarget="values-filter-mask"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="16" BitOffset="0" DefaultValue="1" AllowedValues="1" Changeable="false" TextId="t-can-fd-frame" ValueItemTarget="values-fd.2"/>
									<Ref ID="timeout" DataType="Unsigned16" ByteOffset="17" DefaultValue="0" AllowedValues="0..65535" TextId="t-timeout-ms" ValueItemTarget="values-timeout"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-input-11-bit-48-bytes-fd.2"/>
								<InfoText TextId="t-counts-the-frames-with-its-identifier"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="in-11-64-counter" ModuleIdentNumber="0x00010140">
					<ModuleInfo CategoryRef="category-inputs-11-bit-identifier" SubCategory1Ref="category-with-counter">
						<Name TextId="t-input-11-bit-64-bytes-fd.2"/>
						<InfoText TextId="t-counts-the-frames-with-its-identifier"/>
						<OrderNumber Value="in-11-64-counter"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="in-11-64-counter.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned16" TextId="t-frame-counter"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-2"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-3"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-4"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-5"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-6"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-7"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-8"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-9"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-10"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-11"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-12"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-13"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-14"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-15"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-16"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-17"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-18"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-19"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-20"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-21"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-22"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-23"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-24"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-25"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-26"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-27"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-28"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-29"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-30"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-31"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-32"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-33"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-34"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-35"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-36"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-37"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-38"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-39"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-40"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-41"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-42"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-43"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-44"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-45"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-46"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-47"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-48"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-49"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-50"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-51"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-52"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-53"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-54"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-55"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-56"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-57"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-58"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-59"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-60"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-61"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-62"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-63"/>
								</Input>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="19">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned16" ByteOffset="0" DefaultValue="0" AllowedValues="0..2047" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned64" ByteOffset="2" DefaultValue="0" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="rtr-at-start" DataType="Bit" ByteOffset="10" BitOffset="0" DefaultValue="0" TextId="t-rtr-at-start" ValueItemTarget="values-rtr-at-start"/>
									<Ref ID="rtr-cycle" DataType="Unsigned16" ByteOffset="11" DefaultValue="0" AllowedValues="0..65535" TextId="t-rtr-cycle-time-ms" ValueItemTarget="values-rtr-cycle"/>
									<Ref ID="filter" DataType="Bit" ByteOffset="13" BitOffset="0" DefaultValue="0" TextId="t-use-the-filter-mask" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask" DataType="Unsigned16" ByteOffset="14" DefaultValue="2047" AllowedValues="0..2047" TextId="t-filter-mask" ValueItemTarget="values-filter-mask"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="16" BitOffset="0" DefaultValue="1" AllowedValues="1" Changeable="false" TextId="t-can-fd-frame" ValueItemTarget="values-fd.2"/>
									<Ref ID="timeout" DataType="Unsigned16" ByteOffset="17" DefaultValue="0" AllowedValues="0..65535" TextId="t-timeout-ms" ValueItemTarget="values-timeout"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-input-11-bit-64-bytes-fd.2"/>
								<InfoText TextId="t-counts-the-frames-with-its-identifier"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="in-29-1-counter" ModuleIdentNumber="0x00018101">
					<ModuleInfo CategoryRef="category-inputs-29-bit-identifier" SubCategory1Ref="category-with-counter">
						<Name TextId="t-input-29-bit-1-byte-counter"/>
						<InfoText TextId="t-counts-the-frames-with-its-identifier"/>
						<OrderNumber Value="in-29-1-counter"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="in-29-1-counter.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned16" TextId="t-frame-counter"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
								</Input>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="16">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned32" ByteOffset="0" DefaultValue="0" AllowedValues="0..536870911" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned8" ByteOffset="4" DefaultValue="0" AllowedValues="0..255" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="rtr-at-start" DataType="Bit" ByteOffset="5" BitOffset="0" DefaultValue="0" TextId="t-rtr-at-start" ValueItemTarget="values-rtr-at-start"/>
									<Ref ID="rtr-cycle" DataType="Unsigned16" ByteOffset="6" DefaultValue="0" AllowedValues="0..65535" TextId="t-rtr-cycle-time-ms" ValueItemTarget="values-rtr-cycle"/>
									<Ref ID="filter" DataType="Bit" ByteOffset="8" BitOffset="0" DefaultValue="0" TextId="t-use-the-filter-mask" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask" DataType="Unsigned32" ByteOffset="9" DefaultValue="536870911" AllowedValues="0..536870911" TextId="t-filter-mask" ValueItemTarget="values-filter-mask"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="13" BitOffset="0" DefaultValue="0" TextId="t-can-fd-frame" ValueItemTarget="values-fd.2"/>
									<Ref ID="timeout" DataType="Unsigned16" ByteOffset="14" DefaultValue="0" AllowedValues="0..65535" TextId="t-timeout-ms" ValueItemTarget="values-timeout"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-input-29-bit-1-byte-counter"/>
								<InfoText TextId="t-counts-the-frames-with-its-identifier"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="in-29-2-counter" ModuleIdentNumber="0x00018102">
					<ModuleInfo CategoryRef="category-inputs-29-bit-identifier" SubCategory1Ref="category-with-counter">
						<Name TextId="t-input-29-bit-2-bytes-counter"/>
						<InfoText TextId="t-counts-the-frames-with-its-identifier"/>
						<OrderNumber Value="in-29-2-counter"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="in-29-2-counter.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned16" TextId="t-frame-counter"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
								</Input>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="16">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned32" ByteOffset="0" DefaultValue="0" AllowedValues="0..536870911" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned8" ByteOffset="4" DefaultValue="0" AllowedValues="0..255" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="rtr-at-start" DataType="Bit" ByteOffset="5" BitOffset="0" DefaultValue="0" TextId="t-rtr-at-start" ValueItemTarget="values-rtr-at-start"/>
									<Ref ID="rtr-cycle" DataType="Unsigned16" ByteOffset="6" DefaultValue="0" AllowedValues="0..65535" TextId="t-rtr-cycle-time-ms" ValueItemTarget="values-rtr-cycle"/>
									<Ref ID="filter" DataType="Bit" ByteOffset="8" BitOffset="0" DefaultValue="0" TextId="t-use-the-filter-mask" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask" DataType="Unsigned32" ByteOffset="9" DefaultValue="536870911" AllowedValues="0..536870911" TextId="t-filter-mask" ValueItemTarget="values-filter-mask"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="13" BitOffset="0" DefaultValue="0" TextId="t-can-fd-frame" ValueItemTarget="values-fd.2"/>
									<Ref ID="timeout" DataType="Unsigned16" ByteOffset="14" DefaultValue="0" AllowedValues="0..65535" TextId="t-timeout-ms" ValueItemTarget="values-timeout"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-input-29-bit-2-bytes-counter"/>
								<InfoText TextId="t-counts-the-frames-with-its-identifier"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="in-29-3-counter" ModuleIdentNumber="0x00018103">
					<ModuleInfo CategoryRef="category-inputs-29-bit-identifier" SubCategory1Ref="category-with-counter">
						<Name TextId="t-input-29-bit-3-bytes-counter"/>
						<InfoText TextId="t-counts-the-frames-with-its-identifier"/>
						<OrderNumber Value="in-29-3-counter"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="in-29-3-counter.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned16" TextId="t-frame-counter"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-2"/>
								</Input>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="16">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned32" ByteOffset="0" DefaultValue="0" AllowedValues="0..536870911" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned8" ByteOffset="4" DefaultValue="0" AllowedValues="0..255" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="rtr-at-start" DataType="Bit" ByteOffset="5" BitOffset="0" DefaultValue="0" TextId="t-rtr-at-start" ValueItemTarget="values-rtr-at-start"/>
									<Ref ID="rtr-cycle" DataType="Unsigned16" ByteOffset="6" DefaultValue="0" AllowedValues="0..65535" TextId="t-rtr-cycle-time-ms" ValueItemTarget="values-rtr-cycle"/>
									<Ref ID="filter" DataType="Bit" ByteOffset="8" BitOffset="0" DefaultValue="0" TextId="t-use-the-filter-mask" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask" DataType="Unsigned32" ByteOffset="9" DefaultValue="536870911" AllowedValues="0..536870911" TextId="t-filter-mask" ValueItemTarget="values-filter-mask"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="13" BitOffset="0" DefaultValue="0" TextId="t-can-fd-frame" ValueItemTarget="values-fd.2"/>
									<Ref ID="timeout" DataType="Unsigned16" ByteOffset="14" DefaultValue="0" AllowedValues="0..65535" TextId="t-timeout-ms" ValueItemTarget="values-timeout"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-input-29-bit-3-bytes-counter"/>
								<InfoText TextId="t-counts-the-frames-with-its-identifier"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="in-29-4-counter" ModuleIdentNumber="0x00018104">
					<ModuleInfo CategoryRef="category-inputs-29-bit-identifier" SubCategory1Ref="category-with-counter">
						<Name TextId="t-input-29-bit-4-bytes-counter"/>
						<InfoText TextId="t-counts-the-frames-with-its-identifier"/>
						<OrderNumber Value="in-29-4-counter"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="in-29-4-counter.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned16" TextId="t-frame-counter"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-2"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-3"/>
								</Input>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="16">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned32" ByteOffset="0" DefaultValue="0" AllowedValues="0..536870911" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned8" ByteOffset="4" DefaultValue="0" AllowedValues="0..255" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="rtr-at-start" DataType="Bit" ByteOffset="5" BitOffset="0" DefaultValue="0" TextId="t-rtr-at-start" ValueItemTarget="values-rtr-at-start"/>
									<Ref ID="rtr-cycle" DataType="Unsigned16" ByteOffset="6" DefaultValue="0" AllowedValues="0..65535" TextId="t-rtr-cycle-time-ms" ValueItemTarget="values-rtr-cycle"/>
									<Ref ID="filter" DataType="Bit" ByteOffset="8" BitOffset="0" DefaultValue="0" TextId="t-use-the-filter-mask" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask" DataType="Unsigned32" ByteOffset="9" DefaultValue="536870911" AllowedValues="0..536870911" TextId="t-filter-mask" ValueItemTarget="values-filter-mask"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="13" BitOffset="0" DefaultValue="0" TextId="t-can-fd-frame" ValueItemTarget="values-fd.2"/>
									<Ref ID="timeout" DataType="Unsigned16" ByteOffset="14" DefaultValue="0" AllowedValues="0..65535" TextId="t-timeout-ms" ValueItemTarget="values-timeout"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-input-29-bit-4-bytes-counter"/>
								<InfoText TextId="t-counts-the-frames-with-its-identifier"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="in-29-5-counter" ModuleIdentNumber="0x00018105">
					<ModuleInfo CategoryRef="category-inputs-29-bit-identifier" SubCategory1Ref="category-with-counter">
						<Name TextId="t-input-29-bit-5-bytes-counter"/>
						<InfoText TextId="t-counts-the-frames-with-its-identifier"/>
						<OrderNumber Value="in-29-5-counter"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="in-29-5-counter.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned16" TextId="t-frame-counter"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-2"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-3"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-4"/>
								</Input>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="16">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned32" ByteOffset="0" DefaultValue="0" AllowedValues="0..536870911" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned8" ByteOffset="4" DefaultValue="0" AllowedValues="0..255" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="rtr-at-start" DataType="Bit" ByteOffset="5" BitOffset="0" DefaultValue="0" TextId="t-rtr-at-start" ValueItemTarget="values-rtr-at-start"/>
									<Ref ID="rtr-cycle" DataType="Unsigned16" ByteOffset="6" DefaultValue="0" AllowedValues="0..65535" TextId="t-rtr-cycle-time-ms" ValueItemTarget="values-rtr-cycle"/>
									<Ref ID="filter" DataType="Bit" ByteOffset="8" BitOffset="0" DefaultValue="0" TextId="t-use-the-filter-mask" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask" DataType="Unsigned32" ByteOffset="9" DefaultValue="536870911" AllowedValues="0..536870911" TextId="t-filter-mask" ValueItemTarget="values-filter-mask"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="13" BitOffset="0" DefaultValue="0" TextId="t-can-fd-frame" ValueItemTarget="values-fd.2"/>
									<Ref ID="timeout" DataType="Unsigned16" ByteOffset="14" DefaultValue="0" AllowedValues="0..65535" TextId="t-timeout-ms" ValueItemTarget="values-timeout"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-input-29-bit-5-bytes-counter"/>
								<InfoText TextId="t-counts-the-frames-with-its-identifier"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="in-29-6-counter" ModuleIdentNumber="0x00018106">
					<ModuleInfo CategoryRef="category-inputs-29-bit-identifier" SubCategory1Ref="category-with-counter">
						<Name TextId="t-input-29-bit-6-bytes-counter"/>
						<InfoText TextId="t-counts-the-frames-with-its-identifier"/>
						<OrderNumber Value="in-29-6-counter"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="in-29-6-counter.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned16" TextId="t-frame-counter"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-2"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-3"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-4"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-5"/>
								</Input>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="16">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned32" ByteOffset="0" DefaultValue="0" AllowedValues="0..536870911" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned8" ByteOffset="4" DefaultValue="0" AllowedValues="0..255" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="rtr-at-start" DataType="Bit" ByteOffset="5" BitOffset="0" DefaultValue="0" TextId="t-rtr-at-start" ValueItemTarget="values-rtr-at-start"/>
									<Ref ID="rtr-cycle" DataType="Unsigned16" ByteOffset="6" DefaultValue="0" AllowedValues="0..65535" TextId="t-rtr-cycle-time-ms" ValueItemTarget="values-rtr-cycle"/>
									<Ref ID="filter" DataType="Bit" ByteOffset="8" BitOffset="0" DefaultValue="0" TextId="t-use-the-filter-mask" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask" DataType="Unsigned32" ByteOffset="9" DefaultValue="536870911" AllowedValues="0..536870911" TextId="t-filter-mask" ValueItemTarget="values-filter-mask"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="13" BitOffset="0" DefaultValue="0" TextId="t-can-fd-frame" ValueItemTarget="values-fd.2"/>
									<Ref ID="timeout" DataType="Unsigned16" ByteOffset="14" DefaultValue="0" AllowedValues="0..65535" TextId="t-timeout-ms" ValueItemTarget="values-timeout"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-input-29-bit-6-bytes-counter"/>
								<InfoText TextId="t-counts-the-frames-with-its-identifier"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="in-29-7-counter" ModuleIdentNumber="0x00018107">
					<ModuleInfo CategoryRef="category-inputs-29-bit-identifier" SubCategory1Ref="category-with-counter">
						<Name TextId="t-input-29-bit-7-bytes-counter"/>
						<InfoText TextId="t-counts-the-frames-with-its-identifier"/>
						<OrderNumber Value="in-29-7-counter"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="in-29-7-counter.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned16" TextId="t-frame-counter"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-2"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-3"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-4"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-5"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-6"/>
								</Input>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="16">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned32" ByteOffset="0" DefaultValue="0" AllowedValues="0..536870911" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned8" ByteOffset="4" DefaultValue="0" AllowedValues="0..255" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="rtr-at-start" DataType="Bit" ByteOffset="5" BitOffset="0" DefaultValue="0" TextId="t-rtr-at-start" ValueItemTarget="values-rtr-at-start"/>
									<Ref ID="rtr-cycle" DataType="Unsigned16" ByteOffset="6" DefaultValue="0" AllowedValues="0..65535" TextId="t-rtr-cycle-time-ms" ValueItemTarget="values-rtr-cycle"/>
									<Ref ID="filter" DataType="Bit" ByteOffset="8" BitOffset="0" DefaultValue="0" TextId="t-use-the-filter-mask" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask" DataType="Unsigned32" ByteOffset="9" DefaultValue="536870911" AllowedValues="0..536870911" TextId="t-filter-mask" ValueItemTarget="values-filter-mask"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="13" BitOffset="0" DefaultValue="0" TextId="t-can-fd-frame" ValueItemTarget="values-fd.2"/>
									<Ref ID="timeout" DataType="Unsigned16" ByteOffset="14" DefaultValue="0" AllowedValues="0..65535" TextId="t-timeout-ms" ValueItemTarget="values-timeout"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-input-29-bit-7-bytes-counter"/>
								<InfoText TextId="t-counts-the-frames-with-its-identifier"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="in-29-8-counter" ModuleIdentNumber="0x00018108">
					<ModuleInfo CategoryRef="category-inputs-29-bit-identifier" SubCategory1Ref="category-with-counter">
						<Name TextId="t-input-29-bit-8-bytes-counter"/>
						<InfoText TextId="t-counts-the-frames-with-its-identifier"/>
						<OrderNumber Value="in-29-8-counter"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="in-29-8-counter.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned16" TextId="t-frame-counter"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-2"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-3"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-4"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-5"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-6"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-7"/>
								</Input>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="16">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned32" ByteOffset="0" DefaultValue="0" AllowedValues="0..536870911" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned8" ByteOffset="4" DefaultValue="0" AllowedValues="0..255" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="rtr-at-start" DataType="Bit" ByteOffset="5" BitOffset="0" DefaultValue="0" TextId="t-rtr-at-start" ValueItemTarget="values-rtr-at-start"/>
									<Ref ID="rtr-cycle" DataType="Unsigned16" ByteOffset="6" DefaultValue="0" AllowedValues="0..65535" TextId="t-rtr-cycle-time-ms" ValueItemTarget="values-rtr-cycle"/>
									<Ref ID="filter" DataType="Bit" ByteOffset="8" BitOffset="0" DefaultValue="0" TextId="t-use-the-filter-mask" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask" DataType="Unsigned32" ByteOffset="9" DefaultValue="536870911" AllowedValues="0..536870911" TextId="t-filter-mask" ValueItemTarget="values-filter-mask"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="13" BitOffset="0" DefaultValue="0" TextId="t-can-fd-frame" ValueItemTarget="values-fd.2"/>
									<Ref ID="timeout" DataType="Unsigned16" ByteOffset="14" DefaultValue="0" AllowedValues="0..65535" TextId="t-timeout-ms" ValueItemTarget="values-timeout"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-input-29-bit-8-bytes-counter"/>
								<InfoText TextId="t-counts-the-frames-with-its-identifier"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="in-29-12-counter" ModuleIdentNumber="0x0001810C">
					<ModuleInfo CategoryRef="category-inputs-29-bit-identifier" SubCategory1Ref="category-with-counter">
						<Name TextId="t-input-29-bit-12-bytes-fd.2"/>
						<InfoText TextId="t-counts-the-frames-with-its-identifier"/>
						<OrderNumber Value="in-29-12-counter"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="in-29-12-counter.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned16" TextId="t-frame-counter"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-2"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-3"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-4"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-5"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-6"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-7"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-8"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-9"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-10"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-11"/>
								</Input>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="23">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned32" ByteOffset="0" DefaultValue="0" AllowedValues="0..536870911" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned64" ByteOffset="4" DefaultValue="0" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="rtr-at-start" DataType="Bit" ByteOffset="12" BitOffset="0" DefaultValue="0" TextId="t-rtr-at-start" ValueItemTarget="values-rtr-at-start"/>
									<Ref ID="rtr-cycle" DataType="Unsigned16" ByteOffset="13" DefaultValue="0" AllowedValues="0..65535" TextId="t-rtr-cycle-time-ms" ValueItemTarget="values-rtr-cycle"/>
									<Ref ID="filter" DataType="Bit" ByteOffset="15" BitOffset="0" DefaultValue="0" TextId="t-use-the-filter-mask" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask" DataType="Unsigned32" ByteOffset="16" DefaultValue="536870911" AllowedValues="0..536870911" TextId="t-filter-mask" ValueItemTarget="values-filter-mask"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="20" BitOffset="0" DefaultValue="1" AllowedValues="1" Changeable="false" TextId="t-can-fd-frame" ValueItemTarget="values-fd.2"/>
									<Ref ID="timeout" DataType="Unsigned16" ByteOffset="21" DefaultValue="0" AllowedValues="0..65535" TextId="t-timeout-ms" ValueItemTarget="values-timeout"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-input-29-bit-12-bytes-fd.2"/>
								<InfoText TextId="t-counts-the-frames-with-its-identifier"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="in-29-16-counter" ModuleIdentNumber="0x00018110">
					<ModuleInfo CategoryRef="category-inputs-29-bit-identifier" SubCategory1Ref="category-with-counter">
						<Name TextId="t-input-29-bit-16-bytes-fd.2"/>
						<InfoText TextId="t-counts-the-frames-with-its-identifier"/>
						<OrderNumber Value="in-29-16-counter"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="in-29-16-counter.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned16" TextId="t-frame-counter"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-2"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-3"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-4"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-5"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-6"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-7"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-8"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-9"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-10"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-11"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-12"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-13"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-14"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-15"/>
								</Input>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="23">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned32" ByteOffset="0" DefaultValue="0" AllowedValues="0..536870911" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned64" ByteOffset="4" DefaultValue="0" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="rtr-at-start" DataType="Bit" ByteOffset="12" BitOffset="0" DefaultValue="0" TextId="t-rtr-at-start" ValueItemTarget="values-rtr-at-start"/>
									<Ref ID="rtr-cycle" DataType="Unsigned16" ByteOffset="13" DefaultValue="0" AllowedValues="0..65535" TextId="t-rtr-cycle-time-ms" ValueItemTarget="values-rtr-cycle"/>
									<Ref ID="filter" DataType="Bit" ByteOffset="15" BitOffset="0" DefaultValue="0" TextId="t-use-the-filter-mask" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask" DataType="Unsigned32" ByteOffset="16" DefaultValue="536870911" AllowedValues="0..536870911" TextId="t-filter-mask" ValueItemTarget="values-filter-mask"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="20" BitOffset="0" DefaultValue="1" AllowedValues="1" Changeable="false" TextId="t-can-fd-frame" ValueItemTarget="values-fd.2"/>
									<Ref ID="timeout" DataType="Unsigned16" ByteOffset="21" DefaultValue="0" AllowedValues="0..65535" TextId="t-timeout-ms" ValueItemTarget="values-timeout"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-input-29-bit-16-bytes-fd.2"/>
								<InfoText TextId="t-counts-the-frames-with-its-identifier"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="in-29-20-counter" ModuleIdentNumber="0x00018114">
					<ModuleInfo CategoryRef="category-inputs-29-bit-identifier" SubCategory1Ref="category-with-counter">
						<Name TextId="t-input-29-bit-20-bytes-fd.2"/>
						<InfoText TextId="t-counts-the-frames-with-its-identifier"/>
						<OrderNumber Value="in-29-20-counter"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="in-29-20-counter.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned16" TextId="t-frame-counter"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-2"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-3"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-4"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-5"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-6"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-7"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-8"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-9"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-10"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-11"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-12"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-13"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-14"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-15"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-16"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-17"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-18"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-19"/>
								</Input>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="23">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned32" ByteOffset="0" DefaultValue="0" AllowedValues="0..536870911" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned64" ByteOffset="4" DefaultValue="0" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="rtr-at-start" DataType="Bit" ByteOffset="12" BitOffset="0" DefaultValue="0" TextId="t-rtr-at-start" ValueItemTarget="values-rtr-at-start"/>
									<Ref ID="rtr-cycle" DataType="Unsigned16" ByteOffset="13" DefaultValue="0" AllowedValues="0..65535" TextId="t-rtr-cycle-time-ms" ValueItemTarget="values-rtr-cycle"/>
									<Ref ID="filter" DataType="Bit" ByteOffset="15" BitOffset="0" DefaultValue="0" TextId="t-use-the-filter-mask" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask" DataType="Unsigned32" ByteOffset="16" DefaultValue="536870911" AllowedValues="0..536870911" TextId="t-filter-mask" ValueItemTarget="values-filter-mask"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="20" BitOffset="0" DefaultValue="1" AllowedValues="1" Changeable="false" TextId="t-can-fd-frame" ValueItemTarget="values-fd.2"/>
									<Ref ID="timeout" DataType="Unsigned16" ByteOffset="21" DefaultValue="0" AllowedValues="0..65535" TextId="t-timeout-ms" ValueItemTarget="values-timeout"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-input-29-bit-20-bytes-fd.2"/>
								<InfoText TextId="t-counts-the-frames-with-its-identifier"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="in-29-24-counter" ModuleIdentNumber="0x00018118">
					<ModuleInfo CategoryRef="category-inputs-29-bit-identifier" SubCategory1Ref="category-with-counter">
						<Name TextId="t-input-29-bit-24-bytes-fd.2"/>
						<InfoText TextId="t-counts-the-frames-with-its-identifier"/>
						<OrderNumber Value="in-29-24-counter"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="in-29-24-counter.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned16" TextId="t-frame-counter"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-2"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-3"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-4"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-5"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-6"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-7"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-8"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-9"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-10"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-11"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-12"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-13"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-14"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-15"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-16"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-17"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-18"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-19"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-20"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-21"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-22"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-23"/>
								</Input>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="23">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned32" ByteOffset="0" DefaultValue="0" AllowedValues="0..536870911" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned64" ByteOffset="4" DefaultValue="0" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="rtr-at-start" DataType="Bit" ByteOffset="12" BitOffset="0" DefaultValue="0" TextId="t-rtr-at-start" ValueItemTarget="values-rtr-at-start"/>
									<Ref ID="rtr-cycle" DataType="Unsigned16" ByteOffset="13" DefaultValue="0" AllowedValues="0..65535" TextId="t-rtr-cycle-time-ms" ValueItemTarget="values-rtr-cycle"/>
									<Ref ID="filter" DataType="Bit" ByteOffset="15" BitOffset="0" DefaultValue="0" TextId="t-use-the-filter-mask" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask" DataType="Unsigned32" ByteOffset="16" DefaultValue="536870911" AllowedValues="0..536870911" TextId="t-filter-mask" ValueItemTarget="values-filter-mask"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="20" BitOffset="0" DefaultValue="1" AllowedValues="1" Changeable="false" TextId="t-can-fd-frame" ValueItemTarget="values-fd.2"/>
									<Ref ID="timeout" DataType="Unsigned16" ByteOffset="21" DefaultValue="0" AllowedValues="0..65535" TextId="t-timeout-ms" ValueItemTarget="values-timeout"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-input-29-bit-24-bytes-fd.2"/>
								<InfoText TextId="t-counts-the-frames-with-its-identifier"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="in-29-32-counter" ModuleIdentNumber="0x00018120">
					<ModuleInfo CategoryRef="category-inputs-29-bit-identifier" SubCategory1Ref="category-with-counter">
						<Name TextId="t-input-29-bit-32-bytes-fd.2"/>
						<InfoText TextId="t-counts-the-frames-with-its-identifier"/>
						<OrderNumber Value="in-29-32-counter"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="in-29-32-counter.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned16" TextId="t-frame-counter"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-2"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-3"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-4"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-5"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-6"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-7"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-8"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-9"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-10"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-11"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-12"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-13"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-14"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-15"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-16"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-17"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-18"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-19"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-20"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-21"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-22"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-23"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-24"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-25"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-26"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-27"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-28"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-29"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-30"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-31"/>
								</Input>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="23">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned32" ByteOffset="0" DefaultValue="0" AllowedValues="0..536870911" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned64" ByteOffset="4" DefaultValue="0" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="rtr-at-start" DataType="Bit" ByteOffset="12" BitOffset="0" DefaultValue="0" TextId="t-rtr-at-start" ValueItemTarget="values-rtr-at-start"/>
									<Ref ID="rtr-cycle" DataType="Unsigned16" ByteOffset="13" DefaultValue="0" AllowedValues="0..65535" TextId="t-rtr-cycle-time-ms" ValueItemTarget="values-rtr-cycle"/>
									<Ref ID="filter" DataType="Bit" ByteOffset="15" BitOffset="0" DefaultValue="0" TextId="t-use-the-filter-mask" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask" DataType="Unsigned32" ByteOffset="16" DefaultValue="536870911" AllowedValues="0..536870911" TextId="t-filter-mask" ValueItemTarget="values-filter-mask"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="20" BitOffset="0" DefaultValue="1" AllowedValues="1" Changeable="false" TextId="t-can-fd-frame" ValueItemTarget="values-fd.2"/>
									<Ref ID="timeout" DataType="Unsigned16" ByteOffset="21" DefaultValue="0" AllowedValues="0..65535" TextId="t-timeout-ms" ValueItemTarget="values-timeout"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-input-29-bit-32-bytes-fd.2"/>
								<InfoText TextId="t-counts-the-frames-with-its-identifier"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="in-29-48-counter" ModuleIdentNumber="0x00018130">
					<ModuleInfo CategoryRef="category-inputs-29-bit-identifier" SubCategory1Ref="category-with-counter">
						<Name TextId="t-input-29-bit-48-bytes-fd.2"/>
						<InfoText TextId="t-counts-the-frames-with-its-identifier"/>
						<OrderNumber Value="in-29-48-counter"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="in-29-48-counter.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned16" TextId="t-frame-counter"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-2"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-3"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-4"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-5"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-6"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-7"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-8"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-9"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-10"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-11"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-12"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-13"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-14"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-15"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-16"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-17"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-18"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-19"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-20"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-21"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-22"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-23"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-24"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-25"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-26"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-27"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-28"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-29"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-30"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-31"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-32"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-33"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-34"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-35"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-36"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-37"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-38"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-39"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-40"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-41"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-42"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-43"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-44"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-45"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-46"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-47"/>
								</Input>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="23">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned32" ByteOffset="0" DefaultValue="0" AllowedValues="0..536870911" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned64" ByteOffset="4" DefaultValue="0" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="rtr-at-start" DataType="Bit" ByteOffset="12" BitOffset="0" DefaultValue="0" TextId="t-rtr-at-start" ValueItemTarget="values-rtr-at-start"/>
									<Ref ID="rtr-cycle" DataType="Unsigned16" ByteOffset="13" DefaultValue="0" AllowedValues="0..65535" TextId="t-rtr-cycle-time-ms" ValueItemTarget="values-rtr-cycle"/>
									<Ref ID="filter" DataType="Bit" ByteOffset="15" BitOffset="0" DefaultValue="0" TextId="t-use-the-filter-mask" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask" DataType="Unsigned32" ByteOffset="16" DefaultValue="536870911" AllowedValues="0..536870911" TextId="t-filter-mask" ValueItemTarget="values-filter-mask"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="20" BitOffset="0" DefaultValue="1" AllowedValues="1" Changeable="false" TextId="t-can-fd-frame" ValueItemTarget="values-fd.2"/>
									<Ref ID="timeout" DataType="Unsigned16" ByteOffset="21" DefaultValue="0" AllowedValues="0..65535" TextId="t-timeout-ms" ValueItemTarget="values-timeout"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-input-29-bit-48-bytes-fd.2"/>
								<InfoText TextId="t-counts-the-frames-with-its-identifier"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="in-29-64-counter" ModuleIdentNumber="0x00018140">
					<ModuleInfo CategoryRef="category-inputs-29-bit-identifier" SubCategory1Ref="category-with-counter">
						<Name TextId="t-input-29-bit-64-bytes-fd.2"/>
						<InfoText TextId="t-counts-the-frames-with-its-identifier"/>
						<OrderNumber Value="in-29-64-counter"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="in-29-64-counter.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned16" TextId="t-frame-counter"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-2"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-3"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-4"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-5"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-6"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-7"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-8"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-9"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-10"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-11"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-12"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-13"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-14"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-15"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-16"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-17"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-18"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-19"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-20"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-21"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-22"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-23"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-24"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-25"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-26"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-27"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-28"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-29"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-30"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-31"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-32"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-33"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-34"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-35"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-36"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-37"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-38"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-39"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-40"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-41"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-42"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-43"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-44"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-45"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-46"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-47"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-48"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-49"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-50"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-51"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-52"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-53"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-54"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-55"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-56"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-57"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-58"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-59"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-60"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-61"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-62"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-63"/>
								</Input>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="23">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned32" ByteOffset="0" DefaultValue="0" AllowedValues="0..536870911" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned64" ByteOffset="4" DefaultValue="0" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="rtr-at-start" DataType="Bit" ByteOffset="12" BitOffset="0" DefaultValue="0" TextId="t-rtr-at-start" ValueItemTarget="values-rtr-at-start"/>
									<Ref ID="rtr-cycle" DataType="Unsigned16" ByteOffset="13" DefaultValue="0" AllowedValues="0..65535" TextId="t-rtr-cycle-time-ms" ValueItemTarget="values-rtr-cycle"/>
									<Ref ID="filter" DataType="Bit" ByteOffset="15" BitOffset="0" DefaultValue="0" TextId="t-use-the-filter-mask" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask" DataType="Unsigned32" ByteOffset="16" DefaultValue="536870911" AllowedValues="0..536870911" TextId="t-filter-mask" ValueItemTarget="values-filter-mask"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="20" BitOffset="0" DefaultValue="1" AllowedValues="1" Changeable="false" TextId="t-can-fd-frame" ValueItemTarget="values-fd.2"/>
									<Ref ID="timeout" DataType="Unsigned16" ByteOffset="21" DefaultValue="0" AllowedValues="0..65535" TextId="t-timeout-ms" ValueItemTarget="values-timeout"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-input-29-bit-64-bytes-fd.2"/>
								<InfoText TextId="t-counts-the-frames-with-its-identifier"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="in-11-1-timestamp" ModuleIdentNumber="0x00010201">
					<ModuleInfo CategoryRef="category-inputs-11-bit-identifier" SubCategory1Ref="category-with-timestamp">
						<Name TextId="t-input-11-bit-1-byte-timestamp"/>
						<InfoText TextId="t-holds-the-time-and-the-data"/>
						<OrderNumber Value="in-11-1-timestamp"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="in-11-1-timestamp.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned32" TextId="t-timestamp"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
								</Input>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="12">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned16" ByteOffset="0" DefaultValue="0" AllowedValues="0..2047" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned8" ByteOffset="2" DefaultValue="0" AllowedValues="0..255" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="rtr-at-start" DataType="Bit" ByteOffset="3" BitOffset="0" DefaultValue="0" TextId="t-rtr-at-start" ValueItemTarget="values-rtr-at-start"/>
									<Ref ID="rtr-cycle" DataType="Unsigned16" ByteOffset="4" DefaultValue="0" AllowedValues="0..65535" TextId="t-rtr-cycle-time-ms" ValueItemTarget="values-rtr-cycle"/>
									<Ref ID="filter" DataType="Bit" ByteOffset="6" BitOffset="0" DefaultValue="0" TextId="t-use-the-filter-mask" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask" DataType="Unsigned16" ByteOffset="7" DefaultValue="2047" AllowedValues="0..2047" TextId="t-filter-mask" ValueItemTarget="values-filter-mask"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="9" BitOffset="0" DefaultValue="0" TextId="t-can-fd-frame" ValueItemTarget="values-fd.2"/>
									<Ref ID="timeout" DataType="Unsigned16" ByteOffset="10" DefaultValue="0" AllowedValues="0..65535" TextId="t-timeout-ms" ValueItemTarget="values-timeout"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-input-11-bit-1-byte-timestamp"/>
								<InfoText TextId="t-holds-the-time-and-the-data"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="in-11-2-timestamp" ModuleIdentNumber="0x00010202">
					<ModuleInfo CategoryRef="category-inputs-11-bit-identifier" SubCategory1Ref="category-with-timestamp">
						<Name TextId="t-input-11-bit-2-bytes-timestamp"/>
						<InfoText TextId="t-holds-the-time-and-the-data"/>
						<OrderNumber Value="in-11-2-timestamp"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="in-11-2-timestamp.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned32" TextId="t-timestamp"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
								</Input>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="12">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned16" ByteOffset="0" DefaultValue="0" AllowedValues="0..2047" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned8" ByteOffset="2" DefaultValue="0" AllowedValues="0..255" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="rtr-at-start" DataType="Bit" ByteOffset="3" BitOffset="0" DefaultValue="0" TextId="t-rtr-at-start" ValueItemTarget="values-rtr-at-start"/>
									<Ref ID="rtr-cycle" DataType="Unsigned16" ByteOffset="4" DefaultValue="0" AllowedValues="0..65535" TextId="t-rtr-cycle-time-ms" ValueItemTarget="values-rtr-cycle"/>
									<Ref ID="filter" DataType="Bit" ByteOffset="6" BitOffset="0" DefaultValue="0" TextId="t-use-the-filter-mask" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask" DataType="Unsigned16" ByteOffset="7" DefaultValue="2047" AllowedValues="0..2047" TextId="t-filter-mask" ValueItemTarget="values-filter-mask"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="9" BitOffset="0" DefaultValue="0" TextId="t-can-fd-frame" ValueItemTarget="values-fd.2"/>
									<Ref ID="timeout" DataType="Unsigned16" ByteOffset="10" DefaultValue="0" AllowedValues="0..65535" TextId="t-timeout-ms" ValueItemTarget="values-timeout"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-input-11-bit-2-bytes-timestamp"/>
								<InfoText TextId="t-holds-the-time-and-the-data"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="in-11-3-timestamp" ModuleIdentNumber="0x00010203">
					<ModuleInfo CategoryRef="category-inputs-11-bit-identifier" SubCategory1Ref="category-with-timestamp">
						<Name TextId="t-input-11-bit-3-bytes-timestamp"/>
						<InfoText TextId="t-holds-the-time-and-the-data"/>
						<OrderNumber Value="in-11-3-timestamp"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="in-11-3-timestamp.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned32" TextId="t-timestamp"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-2"/>
								</Input>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="12">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned16" ByteOffset="0" DefaultValue="0" AllowedValues="0..2047" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned8" ByteOffset="2" DefaultValue="0" AllowedValues="0..255" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="rtr-at-start" DataType="Bit" ByteOffset="3" BitOffset="0" DefaultValue="0" TextId="t-rtr-at-start" ValueItemTarget="values-rtr-at-start"/>
									<Ref ID="rtr-cycle" DataType="Unsigned16" ByteOffset="4" DefaultValue="0" AllowedValues="0..65535" TextId="t-rtr-cycle-time-ms" ValueItemTarget="values-rtr-cycle"/>
									<Ref ID="filter" DataType="Bit" ByteOffset="6" BitOffset="0" DefaultValue="0" TextId="t-use-the-filter-mask" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask" DataType="Unsigned16" ByteOffset="7" DefaultValue="2047" AllowedValues="0..2047" TextId="t-filter-mask" ValueItemTarget="values-filter-mask"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="9" BitOffset="0" DefaultValue="0" TextId="t-can-fd-frame" ValueItemTarget="values-fd.2"/>
									<Ref ID="timeout" DataType="Unsigned16" ByteOffset="10" DefaultValue="0" AllowedValues="0..65535" TextId="t-timeout-ms" ValueItemTarget="values-timeout"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-input-11-bit-3-bytes-timestamp"/>
								<InfoText TextId="t-holds-the-time-and-the-data"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="in-11-4-timestamp" ModuleIdentNumber="0x00010204">
					<ModuleInfo CategoryRef="category-inputs-11-bit-identifier" SubCategory1Ref="category-with-timestamp">
						<Name TextId="t-input-11-bit-4-bytes-timestamp"/>
						<InfoText TextId="t-holds-the-time-and-the-data"/>
						<OrderNumber Value="in-11-4-timestamp"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="in-11-4-timestamp.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned32" TextId="t-timestamp"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-2"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-3"/>
								</Input>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="12">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned16" ByteOffset="0" DefaultValue="0" AllowedValues="0..2047" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned8" ByteOffset="2" DefaultValue="0" AllowedValues="0..255" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="rtr-at-start" DataType="Bit" ByteOffset="3" BitOffset="0" DefaultValue="0" TextId="t-rtr-at-start" ValueItemTarget="values-rtr-at-start"/>
									<Ref ID="rtr-cycle" DataType="Unsigned16" ByteOffset="4" DefaultValue="0" AllowedValues="0..65535" TextId="t-rtr-cycle-time-ms" ValueItemTarget="values-rtr-cycle"/>
									<Ref ID="filter" DataType="Bit" ByteOffset="6" BitOffset="0" DefaultValue="0" TextId="t-use-the-filter-mask" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask" DataType="Unsigned16" ByteOffset="7" DefaultValue="2047" AllowedValues="0..2047" TextId="t-filter-mask" ValueItemTarget="values-filter-mask"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="9" BitOffset="0" DefaultValue="0" TextId="t-can-fd-frame" ValueItemTarget="values-fd.2"/>
									<Ref ID="timeout" DataType="Unsigned16" ByteOffset="10" DefaultValue="0" AllowedValues="0..65535" TextId="t-timeout-ms" ValueItemTarget="values-timeout"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-input-11-bit-4-bytes-timestamp"/>
								<InfoText TextId="t-holds-the-time-and-the-data"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="in-11-5-timestamp" ModuleIdentNumber="0x00010205">
					<ModuleInfo CategoryRef="category-inputs-11-bit-identifier" SubCategory1Ref="category-with-timestamp">
						<Name TextId="t-input-11-bit-5-bytes-timestamp"/>
						<InfoText TextId="t-holds-the-time-and-the-data"/>
						<OrderNumber Value="in-11-5-timestamp"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="in-11-5-timestamp.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned32" TextId="t-timestamp"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-2"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-3"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-4"/>
								</Input>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="12">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned16" ByteOffset="0" DefaultValue="0" AllowedValues="0..2047" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned8" ByteOffset="2" DefaultValue="0" AllowedValues="0..255" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="rtr-at-start" DataType="Bit" ByteOffset="3" BitOffset="0" DefaultValue="0" TextId="t-rtr-at-start" ValueItemTarget="values-rtr-at-start"/>
									<Ref ID="rtr-cycle" DataType="Unsigned16" ByteOffset="4" DefaultValue="0" AllowedValues="0..65535" TextId="t-rtr-cycle-time-ms" ValueItemTarget="values-rtr-cycle"/>
									<Ref ID="filter" DataType="Bit" ByteOffset="6" BitOffset="0" DefaultValue="0" TextId="t-use-the-filter-mask" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask" DataType="Unsigned16" ByteOffset="7" DefaultValue="2047" AllowedValues="0..2047" TextId="t-filter-mask" ValueItemTarget="values-filter-mask"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="9" BitOffset="0" DefaultValue="0" TextId="t-can-fd-frame" ValueItemTarget="values-fd.2"/>
									<Ref ID="timeout" DataType="Unsigned16" ByteOffset="10" DefaultValue="0" AllowedValues="0..65535" TextId="t-timeout-ms" ValueItemTarget="values-timeout"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-input-11-bit-5-bytes-timestamp"/>
								<InfoText TextId="t-holds-the-time-and-the-data"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="in-11-6-timestamp" ModuleIdentNumber="0x00010206">
					<ModuleInfo CategoryRef="category-inputs-11-bit-identifier" SubCategory1Ref="category-with-timestamp">
						<Name TextId="t-input-11-bit-6-bytes-timestamp"/>
						<InfoText TextId="t-holds-the-time-and-the-data"/>
						<OrderNumber Value="in-11-6-timestamp"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="in-11-6-timestamp.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned32" TextId="t-timestamp"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-2"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-3"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-4"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-5"/>
								</Input>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="12">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned16" ByteOffset="0" DefaultValue="0" AllowedValues="0..2047" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned8" ByteOffset="2" DefaultValue="0" AllowedValues="0..255" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="rtr-at-start" DataType="Bit" ByteOffset="3" BitOffset="0" DefaultValue="0" TextId="t-rtr-at-start" ValueItemTarget="values-rtr-at-start"/>
									<Ref ID="rtr-cycle" DataType="Unsigned16" ByteOffset="4" DefaultValue="0" AllowedValues="0..65535" TextId="t-rtr-cycle-time-ms" ValueItemTarget="values-rtr-cycle"/>
									<Ref ID="filter" DataType="Bit" ByteOffset="6" BitOffset="0" DefaultValue="0" TextId="t-use-the-filter-mask" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask" DataType="Unsigned16" ByteOffset="7" DefaultValue="2047" AllowedValues="0..2047" TextId="t-filter-mask" ValueItemTarget="values-filter-mask"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="9" BitOffset="0" DefaultValue="0" TextId="t-can-fd-frame" ValueItemTarget="values-fd.2"/>
									<Ref ID="timeout" DataType="Unsigned16" ByteOffset="10" DefaultValue="0" AllowedValues="0..65535" TextId="t-timeout-ms" ValueItemTarget="values-timeout"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-input-11-bit-6-bytes-timestamp"/>
								<InfoText TextId="t-holds-the-time-and-the-data"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="in-11-7-timestamp" ModuleIdentNumber="0x00010207">
					<ModuleInfo CategoryRef="category-inputs-11-bit-identifier" SubCategory1Ref="category-with-timestamp">
						<Name TextId="t-input-11-bit-7-bytes-timestamp"/>
						<InfoText TextId="t-holds-the-time-and-the-data"/>
						<OrderNumber Value="in-11-7-timestamp"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="in-11-7-timestamp.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned32" TextId="t-timestamp"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-2"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-3"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-4"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-5"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-6"/>
								</Input>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="12">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned16" ByteOffset="0" DefaultValue="0" AllowedValues="0..2047" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned8" ByteOffset="2" DefaultValue="0" AllowedValues="0..255" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="rtr-at-start" DataType="Bit" ByteOffset="3" BitOffset="0" DefaultValue="0" TextId="t-rtr-at-start" ValueItemTarget="values-rtr-at-start"/>
									<Ref ID="rtr-cycle" DataType="Unsigned16" ByteOffset="4" DefaultValue="0" AllowedValues="0..65535" TextId="t-rtr-cycle-time-ms" ValueItemTarget="values-rtr-cycle"/>
									<Ref ID="filter" DataType="Bit" ByteOffset="6" BitOffset="0" DefaultValue="0" TextId="t-use-the-filter-mask" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask" DataType="Unsigned16" ByteOffset="7" DefaultValue="2047" AllowedValues="0..2047" TextId="t-filter-mask" ValueItemTarget="values-filter-mask"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="9" BitOffset="0" DefaultValue="0" TextId="t-can-fd-frame" ValueItemTarget="values-fd.2"/>
									<Ref ID="timeout" DataType="Unsigned16" ByteOffset="10" DefaultValue="0" AllowedValues="0..65535" TextId="t-timeout-ms" ValueItemTarget="values-timeout"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-input-11-bit-7-bytes-timestamp"/>
								<InfoText TextId="t-holds-the-time-and-the-data"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="in-11-8-timestamp" ModuleIdentNumber="0x00010208">
					<ModuleInfo CategoryRef="category-inputs-11-bit-identifier" SubCategory1Ref="category-with-timestamp">
						<Name TextId="t-input-11-bit-8-bytes-timestamp"/>
						<InfoText TextId="t-holds-the-time-and-the-data"/>
						<OrderNumber Value="in-11-8-timestamp"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="in-11-8-timestamp.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned32" TextId="t-timestamp"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-2"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-3"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-4"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-5"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-6"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-7"/>
								</Input>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="12">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned16" ByteOffset="0" DefaultValue="0" AllowedValues="0..2047" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned8" ByteOffset="2" DefaultValue="0" AllowedValues="0..255" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="rtr-at-start" DataType="Bit" ByteOffset="3" BitOffset="0" DefaultValue="0" TextId="t-rtr-at-start" ValueItemTarget="values-rtr-at-start"/>
									<Ref ID="rtr-cycle" DataType="Unsigned16" ByteOffset="4" DefaultValue="0" AllowedValues="0..65535" TextId="t-rtr-cycle-time-ms" ValueItemTarget="values-rtr-cycle"/>
									<Ref ID="filter" DataType="Bit" ByteOffset="6" BitOffset="0" DefaultValue="0" TextId="t-use-the-filter-mask" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask" DataType="Unsigned16" ByteOffset="7" DefaultValue="2047" AllowedValues="0..2047" TextId="t-filter-mask" ValueItemTarget="values-filter-mask"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="9" BitOffset="0" DefaultValue="0" TextId="t-can-fd-frame" ValueItemTarget="values-fd.2"/>
									<Ref ID="timeout" DataType="Unsigned16" ByteOffset="10" DefaultValue="0" AllowedValues="0..65535" TextId="t-timeout-ms" ValueItemTarget="values-timeout"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-input-11-bit-8-bytes-timestamp"/>
								<InfoText TextId="t-holds-the-time-and-the-data"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="in-11-12-timestamp" ModuleIdentNumber="0x0001020C">
					<ModuleInfo CategoryRef="category-inputs-11-bit-identifier" SubCategory1Ref="category-with-timestamp">
						<Name TextId="t-input-11-bit-12-bytes-fd.3"/>
						<InfoText TextId="t-holds-the-time-and-the-data"/>
						<OrderNumber Value="in-11-12-timestamp"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="in-11-12-timestamp.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned32" TextId="t-timestamp"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-2"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-3"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-4"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-5"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-6"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-7"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-8"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-9"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-10"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-11"/>
								</Input>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="19">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned16" ByteOffset="0" DefaultValue="0" AllowedValues="0..2047" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned64" ByteOffset="2" DefaultValue="0" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="rtr-at-start" DataType="Bit" ByteOffset="10" BitOffset="0" DefaultValue="0" TextId="t-rtr-at-start" ValueItemTarget="values-rtr-at-start"/>
									<Ref ID="rtr-cycle" DataType="Unsigned16" ByteOffset="11" DefaultValue="0" AllowedValues="0..65535" TextId="t-rtr-cycle-time-ms" ValueItemTarget="values-rtr-cycle"/>
									<Ref ID="filter" DataType="Bit" ByteOffset="13" BitOffset="0" DefaultValue="0" TextId="t-use-the-filter-mask" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask" DataType="Unsigned16" ByteOffset="14" DefaultValue="2047" AllowedValues="0..2047" TextId="t-filter-mask" ValueItemTarget="values-filter-mask"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="16" BitOffset="0" DefaultValue="1" AllowedValues="1" Changeable="false" TextId="t-can-fd-frame" ValueItemTarget="values-fd.2"/>
									<Ref ID="timeout" DataType="Unsigned16" ByteOffset="17" DefaultValue="0" AllowedValues="0..65535" TextId="t-timeout-ms" ValueItemTarget="values-timeout"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-input-11-bit-12-bytes-fd.3"/>
								<InfoText TextId="t-holds-the-time-and-the-data"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="in-11-16-timestamp" ModuleIdentNumber="0x00010210">
					<ModuleInfo CategoryRef="category-inputs-11-bit-identifier" SubCategory1Ref="category-with-timestamp">
						<Name TextId="t-input-11-bit-16-bytes-fd.3"/>
						<InfoText TextId="t-holds-the-time-and-the-data"/>
						<OrderNumber Value="in-11-16-timestamp"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="in-11-16-timestamp.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned32" TextId="t-timestamp"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-2"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-3"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-4"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-5"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-6"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-7"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-8"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-9"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-10"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-11"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-12"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-13"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-14"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-15"/>
								</Input>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="19">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned16" ByteOffset="0" DefaultValue="0" AllowedValues="0..2047" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned64" ByteOffset="2" DefaultValue="0" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="rtr-at-start" DataType="Bit" ByteOffset="10" BitOffset="0" DefaultValue="0" TextId="t-rtr-at-start" ValueItemTarget="values-rtr-at-start"/>
									<Ref ID="rtr-cycle" DataType="Unsigned16" ByteOffset="11" DefaultValue="0" AllowedValues="0..65535" TextId="t-rtr-cycle-time-ms" ValueItemTarget="values-rtr-cycle"/>
									<Ref ID="filter" DataType="Bit" ByteOffset="13" BitOffset="0" DefaultValue="0" TextId="t-use-the-filter-mask" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask" DataType="Unsigned16" ByteOffset="14" DefaultValue="2047" AllowedValues="0..2047" TextId="t-filter-mask" ValueItemTarget="values-filter-mask"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="16" BitOffset="0" DefaultValue="1" AllowedValues="1" Changeable="false" TextId="t-can-fd-frame" ValueItemTarget="values-fd.2"/>
									<Ref ID="timeout" DataType="Unsigned16" ByteOffset="17" DefaultValue="0" AllowedValues="0..65535" TextId="t-timeout-ms" ValueItemTarget="values-timeout"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-input-11-bit-16-bytes-fd.3"/>
								<InfoText TextId="t-holds-the-time-and-the-data"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="in-11-20-timestamp" ModuleIdentNumber="0x00010214">
					<ModuleInfo CategoryRef="category-inputs-11-bit-identifier" SubCategory1Ref="category-with-timestamp">
						<Name TextId="t-input-11-bit-20-bytes-fd.3"/>
						<InfoText TextId="t-holds-the-time-and-the-data"/>
						<OrderNumber Value="in-11-20-timestamp"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="in-11-20-timestamp.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned32" TextId="t-timestamp"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-2"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-3"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-4"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-5"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-6"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-7"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-8"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-9"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-10"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-11"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-12"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-13"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-14"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-15"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-16"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-17"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-18"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-19"/>
								</Input>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="19">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned16" ByteOffset="0" DefaultValue="0" AllowedValues="0..2047" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned64" ByteOffset="2" DefaultValue="0" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="rtr-at-start" DataType="Bit" ByteOffset="10" BitOffset="0" DefaultValue="0" TextId="t-rtr-at-start" ValueItemTarget="values-rtr-at-start"/>
									<Ref ID="rtr-cycle" DataType="Unsigned16" ByteOffset="11" DefaultValue="0" AllowedValues="0..65535" TextId="t-rtr-cycle-time-ms" ValueItemTarget="values-rtr-cycle"/>
									<Ref ID="filter" DataType="Bit" ByteOffset="13" BitOffset="0" DefaultValue="0" TextId="t-use-the-filter-mask" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask" DataType="Unsigned16" ByteOffset="14" DefaultValue="2047" AllowedValues="0..2047" TextId="t-filter-mask" ValueItemTarget="values-filter-mask"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="16" BitOffset="0" DefaultValue="1" AllowedValues="1" Changeable="false" TextId="t-can-fd-frame" ValueItemTarget="values-fd.2"/>
									<Ref ID="timeout" DataType="Unsigned16" ByteOffset="17" DefaultValue="0" AllowedValues="0..65535" TextId="t-timeout-ms" ValueItemTarget="values-timeout"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-input-11-bit-20-bytes-fd.3"/>
								<InfoText TextId="t-holds-the-time-and-the-data"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="in-11-24-timestamp" ModuleIdentNumber="0x00010218">
					<ModuleInfo CategoryRef="category-inputs-11-bit-identifier" SubCategory1Ref="category-with-timestamp">
						<Name TextId="t-input-11-bit-24-bytes-fd.3"/>
						<InfoText TextId="t-holds-the-time-and-the-data"/>
						<OrderNumber Value="in-11-24-timestamp"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="in-11-24-timestamp.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned32" TextId="t-timestamp"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-2"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-3"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-4"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-5"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-6"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-7"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-8"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-9"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-10"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-11"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-12"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-13"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-14"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-15"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-16"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-17"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-18"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-19"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-20"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-21"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-22"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-23"/>
								</Input>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="19">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned16" ByteOffset="0" DefaultValue="0" AllowedValues="0..2047" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned64" ByteOffset="2" DefaultValue="0" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="rtr-at-start" DataType="Bit" ByteOffset="10" BitOffset="0" DefaultValue="0" TextId="t-rtr-at-start" ValueItemTarget="values-rtr-at-start"/>
									<Ref ID="rtr-cycle" DataType="Unsigned16" ByteOffset="11" DefaultValue="0" AllowedValues="0..65535" TextId="t-rtr-cycle-time-ms" ValueItemTarget="values-rtr-cycle"/>
									<Ref ID="filter" DataType="Bit" ByteOffset="13" BitOffset="0" DefaultValue="0" TextId="t-use-the-filter-mask" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask" DataType="Unsigned16" ByteOffset="14" DefaultValue="2047" AllowedValues="0..2047" TextId="t-filter-mask" ValueItemTarget="values-filter-mask"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="16" BitOffset="0" DefaultValue="1" AllowedValues="1" Changeable="false" TextId="t-can-fd-frame" ValueItemTarget="values-fd.2"/>
									<Ref ID="timeout" DataType="Unsigned16" ByteOffset="17" DefaultValue="0" AllowedValues="0..65535" TextId="t-timeout-ms" ValueItemTarget="values-timeout"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-input-11-bit-24-bytes-fd.3"/>
								<InfoText TextId="t-holds-the-time-and-the-data"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="in-11-32-timestamp" ModuleIdentNumber="0x00010220">
					<ModuleInfo CategoryRef="category-inputs-11-bit-identifier" SubCategory1Ref="category-with-timestamp">
						<Name TextId="t-input-11-bit-32-bytes-fd.3"/>
						<InfoText TextId="t-holds-the-time-and-the-data"/>
						<OrderNumber Value="in-11-32-timestamp"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="in-11-32-timestamp.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned32" TextId="t-timestamp"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-2"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-3"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-4"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-5"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-6"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-7"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-8"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-9"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-10"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-11"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-12"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-13"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-14"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-15"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-16"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-17"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-18"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-19"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-20"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-21"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-22"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-23"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-24"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-25"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-26"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-27"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-28"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-29"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-30"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-31"/>
								</Input>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="19">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned16" ByteOffset="0" DefaultValue="0" AllowedValues="0..2047" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned64" ByteOffset="2" DefaultValue="0" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="rtr-at-start" DataType="Bit" ByteOffset="10" BitOffset="0" DefaultValue="0" TextId="t-rtr-at-start" ValueItemTarget="values-rtr-at-start"/>
									<Ref ID="rtr-cycle" DataType="Unsigned16" ByteOffset="11" DefaultValue="0" AllowedValues="0..65535" TextId="t-rtr-cycle-time-ms" ValueItemTarget="values-rtr-cycle"/>
									<Ref ID="filter" DataType="Bit" ByteOffset="13" BitOffset="0" DefaultValue="0" TextId="t-use-the-filter-mask" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask" DataType="Unsigned16" ByteOffset="14" DefaultValue="2047" AllowedValues="0..2047" TextId="t-filter-mask" ValueItemTarget="values-filter-mask"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="16" BitOffset="0" DefaultValue="1" AllowedValues="1" Changeable="false" TextId="t-can-fd-frame" ValueItemTarget="values-fd.2"/>
									<Ref ID="timeout" DataType="Unsigned16" ByteOffset="17" DefaultValue="0" AllowedValues="0..65535" TextId="t-timeout-ms" ValueItemTarget="values-timeout"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-input-11-bit-32-bytes-fd.3"/>
								<InfoText TextId="t-holds-the-time-and-the-data"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="in-11-48-timestamp" ModuleIdentNumber="0x00010230">
					<ModuleInfo CategoryRef="category-inputs-11-bit-identifier" SubCategory1Ref="category-with-timestamp">
						<Name TextId="t-input-11-bit-48-bytes-fd.3"/>
						<InfoText TextId="t-holds-the-time-and-the-data"/>
						<OrderNumber Value="in-11-48-timestamp"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="in-11-48-timestamp.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned32" TextId="t-timestamp"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-2"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-3"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-4"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-5"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-6"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-7"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-8"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-9"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-10"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-11"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-12"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-13"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-14"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-15"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-16"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-17"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-18"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-19"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-20"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-21"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-22"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-23"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-24"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-25"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-26"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-27"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-28"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-29"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-30"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-31"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-32"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-33"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-34"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-35"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-36"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-37"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-38"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-39"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-40"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-41"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-42"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-43"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-44"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-45"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-46"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-47"/>
								</Input>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="19">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned16" ByteOffset="0" DefaultValue="0" AllowedValues="0..2047" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned64" ByteOffset="2" DefaultValue="0" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="rtr-at-start" DataType="Bit" ByteOffset="10" BitOffset="0" DefaultValue="0" TextId="t-rtr-at-start" ValueItemTarget="values-rtr-at-start"/>
									<Ref ID="rtr-cycle" DataType="Unsigned16" ByteOffset="11" DefaultValue="0" AllowedValues="0..65535" TextId="t-rtr-cycle-time-ms" ValueItemTarget="values-rtr-cycle"/>
									<Ref ID="filter" DataType="Bit" ByteOffset="13" BitOffset="0" DefaultValue="0" TextId="t-use-the-filter-mask" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask" DataType="Unsigned16" ByteOffset="14" DefaultValue="2047" AllowedValues="0..2047" TextId="t-filter-mask" ValueItemTarget="values-filter-mask"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="16" BitOffset="0" DefaultValue="1" AllowedValues="1" Changeable="false" TextId="t-can-fd-frame" ValueItemTarget="values-fd.2"/>
									<Ref ID="timeout" DataType="Unsigned16" ByteOffset="17" DefaultValue="0" AllowedValues="0..65535" TextId="t-timeout-ms" ValueItemTarget="values-timeout"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-input-11-bit-48-bytes-fd.3"/>
								<InfoText TextId="t-holds-the-time-and-the-data"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="in-11-64-timestamp" ModuleIdentNumber="0x00010240">
					<ModuleInfo CategoryRef="category-inputs-11-bit-identifier" SubCategory1Ref="category-with-timestamp">
						<Name TextId="t-input-11-bit-64-bytes-fd.3"/>
						<InfoText TextId="t-holds-the-time-and-the-data"/>
						<OrderNumber Value="in-11-64-timestamp"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="in-11-64-timestamp.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned32" TextId="t-timestamp"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-2"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-3"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-4"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-5"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-6"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-7"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-8"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-9"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-10"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-11"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-12"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-13"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-14"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-15"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-16"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-17"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-18"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-19"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-20"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-21"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-22"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-23"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-24"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-25"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-26"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-27"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-28"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-29"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-30"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-31"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-32"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-33"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-34"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-35"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-36"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-37"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-38"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-39"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-40"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-41"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-42"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-43"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-44"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-45"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-46"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-47"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-48"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-49"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-50"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-51"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-52"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-53"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-54"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-55"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-56"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-57"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-58"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-59"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-60"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-61"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-62"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-63"/>
								</Input>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="19">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned16" ByteOffset="0" DefaultValue="0" AllowedValues="0..2047" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned64" ByteOffset="2" DefaultValue="0" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="rtr-at-start" DataType="Bit" ByteOffset="10" BitOffset="0" DefaultValue="0" TextId="t-rtr-at-start" ValueItemTarget="values-rtr-at-start"/>
									<Ref ID="rtr-cycle" DataType="Unsigned16" ByteOffset="11" DefaultValue="0" AllowedValues="0..65535" TextId="t-rtr-cycle-time-ms" ValueItemTarget="values-rtr-cycle"/>
									<Ref ID="filter" DataType="Bit" ByteOffset="13" BitOffset="0" DefaultValue="0" TextId="t-use-the-filter-mask" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask" DataType="Unsigned16" ByteOffset="14" DefaultValue="2047" AllowedValues="0..2047" TextId="t-filter-mask" ValueItemTarget="values-filter-mask"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="16" BitOffset="0" DefaultValue="1" AllowedValues="1" Changeable="false" TextId="t-can-fd-frame" ValueItemTarget="values-fd.2"/>
									<Ref ID="timeout" DataType="Unsigned16" ByteOffset="17" DefaultValue="0" AllowedValues="0..65535" TextId="t-timeout-ms" ValueItemTarget="values-timeout"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-input-11-bit-64-bytes-fd.3"/>
								<InfoText TextId="t-holds-the-time-and-the-data"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="in-29-1-timestamp" ModuleIdentNumber="0x00018201">
					<ModuleInfo CategoryRef="category-inputs-29-bit-identifier" SubCategory1Ref="category-with-timestamp">
						<Name TextId="t-input-29-bit-1-byte-timestamp"/>
						<InfoText TextId="t-holds-the-time-and-the-data"/>
						<OrderNumber Value="in-29-1-timestamp"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="in-29-1-timestamp.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned32" TextId="t-timestamp"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
								</Input>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="16">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned32" ByteOffset="0" DefaultValue="0" AllowedValues="0..536870911" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned8" ByteOffset="4" DefaultValue="0" AllowedValues="0..255" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="rtr-at-start" DataType="Bit" ByteOffset="5" BitOffset="0" DefaultValue="0" TextId="t-rtr-at-start" ValueItemTarget="values-rtr-at-start"/>
									<Ref ID="rtr-cycle" DataType="Unsigned16" ByteOffset="6" DefaultValue="0" AllowedValues="0..65535" TextId="t-rtr-cycle-time-ms" ValueItemTarget="values-rtr-cycle"/>
									<Ref ID="filter" DataType="Bit" ByteOffset="8" BitOffset="0" DefaultValue="0" TextId="t-use-the-filter-mask" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask" DataType="Unsigned32" ByteOffset="9" DefaultValue="536870911" AllowedValues="0..536870911" TextId="t-filter-mask" ValueItemTarget="values-filter-mask"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="13" BitOffset="0" DefaultValue="0" TextId="t-can-fd-frame" ValueItemTarget="values-fd.2"/>
									<Ref ID="timeout" DataType="Unsigned16" ByteOffset="14" DefaultValue="0" AllowedValues="0..65535" TextId="t-timeout-ms" ValueItemTarget="values-timeout"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-input-29-bit-1-byte-timestamp"/>
								<InfoText TextId="t-holds-the-time-and-the-data"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="in-29-2-timestamp" ModuleIdentNumber="0x00018202">
					<ModuleInfo CategoryRef="category-inputs-29-bit-identifier" SubCategory1Ref="category-with-timestamp">
						<Name TextId="t-input-29-bit-2-bytes-timestamp"/>
						<InfoText TextId="t-holds-the-time-and-the-data"/>
						<OrderNumber Value="in-29-2-timestamp"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="in-29-2-timestamp.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned32" TextId="t-timestamp"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
								</Input>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="16">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned32" ByteOffset="0" DefaultValue="0" AllowedValues="0..536870911" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned8" ByteOffset="4" DefaultValue="0" AllowedValues="0..255" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="rtr-at-start" DataType="Bit" ByteOffset="5" BitOffset="0" DefaultValue="0" TextId="t-rtr-at-start" ValueItemTarget="values-rtr-at-start"/>
									<Ref ID="rtr-cycle" DataType="Unsigned16" ByteOffset="6" DefaultValue="0" AllowedValues="0..65535" TextId="t-rtr-cycle-time-ms" ValueItemTarget="values-rtr-cycle"/>
									<Ref ID="filter" DataType="Bit" ByteOffset="8" BitOffset="0" DefaultValue="0" TextId="t-use-the-filter-mask" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask" DataType="Unsigned32" ByteOffset="9" DefaultValue="536870911" AllowedValues="0..536870911" TextId="t-filter-mask" ValueItemTarget="values-filter-mask"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="13" BitOffset="0" DefaultValue="0" TextId="t-can-fd-frame" ValueItemTarget="values-fd.2"/>
									<Ref ID="timeout" DataType="Unsigned16" ByteOffset="14" DefaultValue="0" AllowedValues="0..65535" TextId="t-timeout-ms" ValueItemTarget="values-timeout"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-input-29-bit-2-bytes-timestamp"/>
								<InfoText TextId="t-holds-the-time-and-the-data"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="in-29-3-timestamp" ModuleIdentNumber="0x00018203">
					<ModuleInfo CategoryRef="category-inputs-29-bit-identifier" SubCategory1Ref="category-with-timestamp">
						<Name TextId="t-input-29-bit-3-bytes-timestamp"/>
						<InfoText TextId="t-holds-the-time-and-the-data"/>
						<OrderNumber Value="in-29-3-timestamp"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="in-29-3-timestamp.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned32" TextId="t-timestamp"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-2"/>
								</Input>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="16">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned32" ByteOffset="0" DefaultValue="0" AllowedValues="0..536870911" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned8" ByteOffset="4" DefaultValue="0" AllowedValues="0..255" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="rtr-at-start" DataType="Bit" ByteOffset="5" BitOffset="0" DefaultValue="0" TextId="t-rtr-at-start" ValueItemTarget="values-rtr-at-start"/>
									<Ref ID="rtr-cycle" DataType="Unsigned16" ByteOffset="6" DefaultValue="0" AllowedValues="0..65535" TextId="t-rtr-cycle-time-ms" ValueItemTarget="values-rtr-cycle"/>
									<Ref ID="filter" DataType="Bit" ByteOffset="8" BitOffset="0" DefaultValue="0" TextId="t-use-the-filter-mask" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask" DataType="Unsigned32" ByteOffset="9" DefaultValue="536870911" AllowedValues="0..536870911" TextId="t-filter-mask" ValueItemTarget="values-filter-mask"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="13" BitOffset="0" DefaultValue="0" TextId="t-can-fd-frame" ValueItemTarget="values-fd.2"/>
									<Ref ID="timeout" DataType="Unsigned16" ByteOffset="14" DefaultValue="0" AllowedValues="0..65535" TextId="t-timeout-ms" ValueItemTarget="values-timeout"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-input-29-bit-3-bytes-timestamp"/>
								<InfoText TextId="t-holds-the-time-and-the-data"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="in-29-4-timestamp" ModuleIdentNumber="0x00018204">
					<ModuleInfo CategoryRef="category-inputs-29-bit-identifier" SubCategory1Ref="category-with-timestamp">
						<Name TextId="t-input-29-bit-4-bytes-timestamp"/>
						<InfoText TextId="t-holds-the-time-and-the-data"/>
						<OrderNumber Value="in-29-4-timestamp"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="in-29-4-timestamp.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned32" TextId="t-timestamp"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-2"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-3"/>
								</Input>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="16">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned32" ByteOffset="0" DefaultValue="0" AllowedValues="0..536870911" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned8" ByteOffset="4" DefaultValue="0" AllowedValues="0..255" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="rtr-at-start" DataType="Bit" ByteOffset="5" BitOffset="0" DefaultValue="0" TextId="t-rtr-at-start" ValueItemTarget="values-rtr-at-start"/>
									<Ref ID="rtr-cycle" DataType="Unsigned16" ByteOffset="6" DefaultValue="0" AllowedValues="0..65535" TextId="t-rtr-cycle-time-ms" ValueItemTarget="values-rtr-cycle"/>
									<Ref ID="filter" DataType="Bit" ByteOffset="8" BitOffset="0" DefaultValue="0" TextId="t-use-the-filter-mask" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask" DataType="Unsigned32" ByteOffset="9" DefaultValue="536870911" AllowedValues="0..536870911" TextId="t-filter-mask" ValueItemTarget="values-filter-mask"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="13" BitOffset="0" DefaultValue="0" TextId="t-can-fd-frame" ValueItemTarget="values-fd.2"/>
									<Ref ID="timeout" DataType="Unsigned16" ByteOffset="14" DefaultValue="0" AllowedValues="0..65535" TextId="t-timeout-ms" ValueItemTarget="values-timeout"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-input-29-bit-4-bytes-timestamp"/>
								<InfoText TextId="t-holds-the-time-and-the-data"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="in-29-5-timestamp" ModuleIdentNumber="0x00018205">
					<ModuleInfo CategoryRef="category-inputs-29-bit-identifier" SubCategory1Ref="category-with-timestamp">
						<Name TextId="t-input-29-bit-5-bytes-timestamp"/>
						<InfoText TextId="t-holds-the-time-and-the-data"/>
						<OrderNumber Value="in-29-5-timestamp"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="in-29-5-timestamp.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned32" TextId="t-timestamp"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-2"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-3"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-4"/>
								</Input>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="16">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned32" ByteOffset="0" DefaultValue="0" AllowedValues="0..536870911" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned8" ByteOffset="4" DefaultValue="0" AllowedValues="0..255" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="rtr-at-start" DataType="Bit" ByteOffset="5" BitOffset="0" DefaultValue="0" TextId="t-rtr-at-start" ValueItemTarget="values-rtr-at-start"/>
									<Ref ID="rtr-cycle" DataType="Unsigned16" ByteOffset="6" DefaultValue="0" AllowedValues="0..65535" TextId="t-rtr-cycle-time-ms" ValueItemTarget="values-rtr-cycle"/>
									<Ref ID="filter" DataType="Bit" ByteOffset="8" BitOffset="0" DefaultValue="0" TextId="t-use-the-filter-mask" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask" DataType="Unsigned32" ByteOffset="9" DefaultValue="536870911" AllowedValues="0..536870911" TextId="t-filter-mask" ValueItemTarget="values-filter-mask"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="13" BitOffset="0" DefaultValue="0" TextId="t-can-fd-frame" ValueItemTarget="values-fd.2"/>
									<Ref ID="timeout" DataType="Unsigned16" ByteOffset="14" DefaultValue="0" AllowedValues="0..65535" TextId="t-timeout-ms" ValueItemTarget="values-timeout"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-input-29-bit-5-bytes-timestamp"/>
								<InfoText TextId="t-holds-the-time-and-the-data"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="in-29-6-timestamp" ModuleIdentNumber="0x00018206">
					<ModuleInfo CategoryRef="category-inputs-29-bit-identifier" SubCategory1Ref="category-with-timestamp">
						<Name TextId="t-input-29-bit-6-bytes-timestamp"/>
						<InfoText TextId="t-holds-the-time-and-the-data"/>
						<OrderNumber Value="in-29-6-timestamp"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="in-29-6-timestamp.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned32" TextId="t-timestamp"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-2"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-3"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-4"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-5"/>
								</Input>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="16">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned32" ByteOffset="0" DefaultValue="0" AllowedValues="0..536870911" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned8" ByteOffset="4" DefaultValue="0" AllowedValues="0..255" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="rtr-at-start" DataType="Bit" ByteOffset="5" BitOffset="0" DefaultValue="0" TextId="t-rtr-at-start" ValueItemTarget="values-rtr-at-start"/>
									<Ref ID="rtr-cycle" DataType="Unsigned16" ByteOffset="6" DefaultValue="0" AllowedValues="0..65535" TextId="t-rtr-cycle-time-ms" ValueItemTarget="values-rtr-cycle"/>
									<Ref ID="filter" DataType="Bit" ByteOffset="8" BitOffset="0" DefaultValue="0" TextId="t-use-the-filter-mask" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask" DataType="Unsigned32" ByteOffset="9" DefaultValue="536870911" AllowedValues="0..536870911" TextId="t-filter-mask" ValueItemTarget="values-filter-mask"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="13" BitOffset="0" DefaultValue="0" TextId="t-can-fd-frame" ValueItemTarget="values-fd.2"/>
									<Ref ID="timeout" DataType="Unsigned16" ByteOffset="14" DefaultValue="0" AllowedValues="0..65535" TextId="t-timeout-ms" ValueItemTarget="values-timeout"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-input-29-bit-6-bytes-timestamp"/>
								<InfoText TextId="t-holds-the-time-and-the-data"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="in-29-7-timestamp" ModuleIdentNumber="0x00018207">
					<ModuleInfo CategoryRef="category-inputs-29-bit-identifier" SubCategory1Ref="category-with-timestamp">
						<Name TextId="t-input-29-bit-7-bytes-timestamp"/>
						<InfoText TextId="t-holds-the-time-and-the-data"/>
						<OrderNumber Value="in-29-7-timestamp"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="in-29-7-timestamp.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned32" TextId="t-timestamp"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-2"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-3"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-4"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-5"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-6"/>
								</Input>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="16">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned32" ByteOffset="0" DefaultValue="0" AllowedValues="0..536870911" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned8" ByteOffset="4" DefaultValue="0" AllowedValues="0..255" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="rtr-at-start" DataType="Bit" ByteOffset="5" BitOffset="0" DefaultValue="0" TextId="t-rtr-at-start" ValueItemTarget="values-rtr-at-start"/>
									<Ref ID="rtr-cycle" DataType="Unsigned16" ByteOffset="6" DefaultValue="0" AllowedValues="0..65535" TextId="t-rtr-cycle-time-ms" ValueItemTarget="values-rtr-cycle"/>
									<Ref ID="filter" DataType="Bit" ByteOffset="8" BitOffset="0" DefaultValue="0" TextId="t-use-the-filter-mask" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask" DataType="Unsigned32" ByteOffset="9" DefaultValue="536870911" AllowedValues="0..536870911" TextId="t-filter-mask" ValueItemTarget="values-filter-mask"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="13" BitOffset="0" DefaultValue="0" TextId="t-can-fd-frame" ValueItemTarget="values-fd.2"/>
									<Ref ID="timeout" DataType="Unsigned16" ByteOffset="14" DefaultValue="0" AllowedValues="0..65535" TextId="t-timeout-ms" ValueItemTarget="values-timeout"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-input-29-bit-7-bytes-timestamp"/>
								<InfoText TextId="t-holds-the-time-and-the-data"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="in-29-8-timestamp" ModuleIdentNumber="0x00018208">
					<ModuleInfo CategoryRef="category-inputs-29-bit-identifier" SubCategory1Ref="category-with-timestamp">
						<Name TextId="t-input-29-bit-8-bytes-timestamp"/>
						<InfoText TextId="t-holds-the-time-and-the-data"/>
						<OrderNumber Value="in-29-8-timestamp"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="in-29-8-timestamp.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned32" TextId="t-timestamp"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-2"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-3"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-4"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-5"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-6"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-7"/>
								</Input>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="16">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned32" ByteOffset="0" DefaultValue="0" AllowedValues="0..536870911" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned8" ByteOffset="4" DefaultValue="0" AllowedValues="0..255" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="rtr-at-start" DataType="Bit" ByteOffset="5" BitOffset="0" DefaultValue="0" TextId="t-rtr-at-start" ValueItemTarget="values-rtr-at-start"/>
									<Ref ID="rtr-cycle" DataType="Unsigned16" ByteOffset="6" DefaultValue="0" AllowedValues="0..65535" TextId="t-rtr-cycle-time-ms" ValueItemTarget="values-rtr-cycle"/>
									<Ref ID="filter" DataType="Bit" ByteOffset="8" BitOffset="0" DefaultValue="0" TextId="t-use-the-filter-mask" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask" DataType="Unsigned32" ByteOffset="9" DefaultValue="536870911" AllowedValues="0..536870911" TextId="t-filter-mask" ValueItemTarget="values-filter-mask"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="13" BitOffset="0" DefaultValue="0" TextId="t-can-fd-frame" ValueItemTarget="values-fd.2"/>
									<Ref ID="timeout" DataType="Unsigned16" ByteOffset="14" DefaultValue="0" AllowedValues="0..65535" TextId="t-timeout-ms" ValueItemTarget="values-timeout"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-input-29-bit-8-bytes-timestamp"/>
								<InfoText TextId="t-holds-the-time-and-the-data"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="in-29-12-timestamp" ModuleIdentNumber="0x0001820C">
					<ModuleInfo CategoryRef="category-inputs-29-bit-identifier" SubCategory1Ref="category-with-timestamp">
						<Name TextId="t-input-29-bit-12-bytes-fd.3"/>
						<InfoText TextId="t-holds-the-time-and-the-data"/>
						<OrderNumber Value="in-29-12-timestamp"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="in-29-12-timestamp.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned32" TextId="t-timestamp"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-2"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-3"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-4"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-5"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-6"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-7"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-8"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-9"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-10"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-11"/>
								</Input>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="23">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned32" ByteOffset="0" DefaultValue="0" AllowedValues="0..536870911" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned64" ByteOffset="4" DefaultValue="0" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="rtr-at-start" DataType="Bit" ByteOffset="12" BitOffset="0" DefaultValue="0" TextId="t-rtr-at-start" ValueItemTarget="values-rtr-at-start"/>
									<Ref ID="rtr-cycle" DataType="Unsigned16" ByteOffset="13" DefaultValue="0" AllowedValues="0..65535" TextId="t-rtr-cycle-time-ms" ValueItemTarget="values-rtr-cycle"/>
									<Ref ID="filter" DataType="Bit" ByteOffset="15" BitOffset="0" DefaultValue="0" TextId="t-use-the-filter-mask" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask" DataType="Unsigned32" ByteOffset="16" DefaultValue="536870911" AllowedValues="0..536870911" TextId="t-filter-mask" ValueItemTarget="values-filter-mask"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="20" BitOffset="0" DefaultValue="1" AllowedValues="1" Changeable="false" TextId="t-can-fd-frame" ValueItemTarget="values-fd.2"/>
									<Ref ID="timeout" DataType="Unsigned16" ByteOffset="21" DefaultValue="0" AllowedValues="0..65535" TextId="t-timeout-ms" ValueItemTarget="values-timeout"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-input-29-bit-12-bytes-fd.3"/>
								<InfoText TextId="t-holds-the-time-and-the-data"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="in-29-16-timestamp" ModuleIdentNumber="0x00018210">
					<ModuleInfo CategoryRef="category-inputs-29-bit-identifier" SubCategory1Ref="category-with-timestamp">
						<Name TextId="t-input-29-bit-16-bytes-fd.3"/>
						<InfoText TextId="t-holds-the-time-and-the-data"/>
						<OrderNumber Value="in-29-16-timestamp"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="in-29-16-timestamp.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned32" TextId="t-timestamp"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-2"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-3"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-4"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-5"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-6"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-7"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-8"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-9"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-10"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-11"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-12"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-13"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-14"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-15"/>
								</Input>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="23">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned32" ByteOffset="0" DefaultValue="0" AllowedValues="0..536870911" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned64" ByteOffset="4" DefaultValue="0" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="rtr-at-start" DataType="Bit" ByteOffset="12" BitOffset="0" DefaultValue="0" TextId="t-rtr-at-start" ValueItemTarget="values-rtr-at-start"/>
									<Ref ID="rtr-cycle" DataType="Unsigned16" ByteOffset="13" DefaultValue="0" AllowedValues="0..65535" TextId="t-rtr-cycle-time-ms" ValueItemTarget="values-rtr-cycle"/>
									<Ref ID="filter" DataType="Bit" ByteOffset="15" BitOffset="0" DefaultValue="0" TextId="t-use-the-filter-mask" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask" DataType="Unsigned32" ByteOffset="16" DefaultValue="536870911" AllowedValues="0..536870911" TextId="t-filter-mask" ValueItemTarget="values-filter-mask"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="20" BitOffset="0" DefaultValue="1" AllowedValues="1" Changeable="false" TextId="t-can-fd-frame" ValueItemTarget="values-fd.2"/>
									<Ref ID="timeout" DataType="Unsigned16" ByteOffset="21" DefaultValue="0" AllowedValues="0..65535" TextId="t-timeout-ms" ValueItemTarget="values-timeout"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-input-29-bit-16-bytes-fd.3"/>
								<InfoText TextId="t-holds-the-time-and-the-data"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="in-29-20-timestamp" ModuleIdentNumber="0x00018214">
					<ModuleInfo CategoryRef="category-inputs-29-bit-identifier" SubCategory1Ref="category-with-timestamp">
						<Name TextId="t-input-29-bit-20-bytes-fd.3"/>
						<InfoText TextId="t-holds-the-time-and-the-data"/>
						<OrderNumber Value="in-29-20-timestamp"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="in-29-20-timestamp.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned32" TextId="t-timestamp"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-2"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-3"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-4"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-5"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-6"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-7"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-8"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-9"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-10"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-11"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-12"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-13"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-14"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-15"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-16"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-17"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-18"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-19"/>
								</Input>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="23">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned32" ByteOffset="0" DefaultValue="0" AllowedValues="0..536870911" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned64" ByteOffset="4" DefaultValue="0" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="rtr-at-start" DataType="Bit" ByteOffset="12" BitOffset="0" DefaultValue="0" TextId="t-rtr-at-start" ValueItemTarget="values-rtr-at-start"/>
									<Ref ID="rtr-cycle" DataType="Unsigned16" ByteOffset="13" DefaultValue="0" AllowedValues="0..65535" TextId="t-rtr-cycle-time-ms" ValueItemTarget="values-rtr-cycle"/>
									<Ref ID="filter" DataType="Bit" ByteOffset="15" BitOffset="0" DefaultValue="0" TextId="t-use-the-filter-mask" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask" DataType="Unsigned32" ByteOffset="16" DefaultValue="536870911" AllowedValues="0..536870911" TextId="t-filter-mask" ValueItemTarget="values-filter-mask"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="20" BitOffset="0" DefaultValue="1" AllowedValues="1" Changeable="false" TextId="t-can-fd-frame" ValueItemTarget="values-fd.2"/>
									<Ref ID="timeout" DataType="Unsigned16" ByteOffset="21" DefaultValue="0" AllowedValues="0..65535" TextId="t-timeout-ms" ValueItemTarget="values-timeout"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-input-29-bit-20-bytes-fd.3"/>
								<InfoText TextId="t-holds-the-time-and-the-data"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="in-29-24-timestamp" ModuleIdentNumber="0x00018218">
					<ModuleInfo CategoryRef="category-inputs-29-bit-identifier" SubCategory1Ref="category-with-timestamp">
						<Name TextId="t-input-29-bit-24-bytes-fd.3"/>
						<InfoText TextId="t-holds-the-time-and-the-data"/>
						<OrderNumber Value="in-29-24-timestamp"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="in-29-24-timestamp.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned32" TextId="t-timestamp"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-2"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-3"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-4"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-5"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-6"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-7"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-8"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-9"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-10"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-11"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-12"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-13"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-14"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-15"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-16"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-17"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-18"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-19"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-20"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-21"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-22"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-23"/>
								</Input>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="23">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned32" ByteOffset="0" DefaultValue="0" AllowedValues="0..536870911" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned64" ByteOffset="4" DefaultValue="0" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="rtr-at-start" DataType="Bit" ByteOffset="12" BitOffset="0" DefaultValue="0" TextId="t-rtr-at-start" ValueItemTarget="values-rtr-at-start"/>
									<Ref ID="rtr-cycle" DataType="Unsigned16" ByteOffset="13" DefaultValue="0" AllowedValues="0..65535" TextId="t-rtr-cycle-time-ms" ValueItemTarget="values-rtr-cycle"/>
									<Ref ID="filter" DataType="Bit" ByteOffset="15" BitOffset="0" DefaultValue="0" TextId="t-use-the-filter-mask" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask" DataType="Unsigned32" ByteOffset="16" DefaultValue="536870911" AllowedValues="0..536870911" TextId="t-filter-mask" ValueItemTarget="values-filter-mask"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="20" BitOffset="0" DefaultValue="1" AllowedValues="1" Changeable="false" TextId="t-can-fd-frame" ValueItemTarget="values-fd.2"/>
									<Ref ID="timeout" DataType="Unsigned16" ByteOffset="21" DefaultValue="0" AllowedValues="0..65535" TextId="t-timeout-ms" ValueItemTarget="values-timeout"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-input-29-bit-24-bytes-fd.3"/>
								<InfoText TextId="t-holds-the-time-and-the-data"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="in-29-32-timestamp" ModuleIdentNumber="0x00018220">
					<ModuleInfo CategoryRef="category-inputs-29-bit-identifier" SubCategory1Ref="category-with-timestamp">
						<Name TextId="t-input-29-bit-32-bytes-fd.3"/>
						<InfoText TextId="t-holds-the-time-and-the-data"/>
						<OrderNumber Value="in-29-32-timestamp"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="in-29-32-timestamp.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned32" TextId="t-timestamp"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-2"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-3"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-4"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-5"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-6"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-7"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-8"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-9"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-10"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-11"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-12"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-13"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-14"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-15"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-16"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-17"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-18"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-19"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-20"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-21"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-22"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-23"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-24"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-25"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-26"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-27"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-28"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-29"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-30"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-31"/>
								</Input>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="23">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned32" ByteOffset="0" DefaultValue="0" AllowedValues="0..536870911" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned64" ByteOffset="4" DefaultValue="0" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="rtr-at-start" DataType="Bit" ByteOffset="12" BitOffset="0" DefaultValue="0" TextId="t-rtr-at-start" ValueItemTarget="values-rtr-at-start"/>
									<Ref ID="rtr-cycle" DataType="Unsigned16" ByteOffset="13" DefaultValue="0" AllowedValues="0..65535" TextId="t-rtr-cycle-time-ms" ValueItemTarget="values-rtr-cycle"/>
									<Ref ID="filter" DataType="Bit" ByteOffset="15" BitOffset="0" DefaultValue="0" TextId="t-use-the-filter-mask" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask" DataType="Unsigned32" ByteOffset="16" DefaultValue="536870911" AllowedValues="0..536870911" TextId="t-filter-mask" ValueItemTarget="values-filter-mask"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="20" BitOffset="0" DefaultValue="1" AllowedValues="1" Changeable="false" TextId="t-can-fd-frame" ValueItemTarget="values-fd.2"/>
									<Ref ID="timeout" DataType="Unsigned16" ByteOffset="21" DefaultValue="0" AllowedValues="0..65535" TextId="t-timeout-ms" ValueItemTarget="values-timeout"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-input-29-bit-32-bytes-fd.3"/>
								<InfoText TextId="t-holds-the-time-and-the-data"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="in-29-48-timestamp" ModuleIdentNumber="0x00018230">
					<ModuleInfo CategoryRef="category-inputs-29-bit-identifier" SubCategory1Ref="category-with-timestamp">
						<Name TextId="t-input-29-bit-48-bytes-fd.3"/>
						<InfoText TextId="t-holds-the-time-and-the-data"/>
						<OrderNumber Value="in-29-48-timestamp"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="in-29-48-timestamp.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned32" TextId="t-timestamp"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-2"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-3"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-4"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-5"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-6"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-7"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-8"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-9"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-10"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-11"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-12"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-13"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-14"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-15"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-16"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-17"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-18"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-19"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-20"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-21"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-22"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-23"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-24"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-25"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-26"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-27"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-28"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-29"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-30"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-31"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-32"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-33"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-34"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-35"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-36"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-37"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-38"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-39"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-40"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-41"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-42"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-43"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-44"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-45"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-46"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-47"/>
								</Input>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="23">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned32" ByteOffset="0" DefaultValue="0" AllowedValues="0..536870911" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned64" ByteOffset="4" DefaultValue="0" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="rtr-at-start" DataType="Bit" ByteOffset="12" BitOffset="0" DefaultValue="0" TextId="t-rtr-at-start" ValueItemTarget="values-rtr-at-start"/>
									<Ref ID="rtr-cycle" DataType="Unsigned16" ByteOffset="13" DefaultValue="0" AllowedValues="0..65535" TextId="t-rtr-cycle-time-ms" ValueItemTarget="values-rtr-cycle"/>
									<Ref ID="filter" DataType="Bit" ByteOffset="15" BitOffset="0" DefaultValue="0" TextId="t-use-the-filter-mask" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask" DataType="Unsigned32" ByteOffset="16" DefaultValue="536870911" AllowedValues="0..536870911" TextId="t-filter-mask" ValueItemTarget="values-filter-mask"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="20" BitOffset="0" DefaultValue="1" AllowedValues="1" Changeable="false" TextId="t-can-fd-frame" ValueItemTarget="values-fd.2"/>
									<Ref ID="timeout" DataType="Unsigned16" ByteOffset="21" DefaultValue="0" AllowedValues="0..65535" TextId="t-timeout-ms" ValueItemTarget="values-timeout"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-input-29-bit-48-bytes-fd.3"/>
								<InfoText TextId="t-holds-the-time-and-the-data"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="in-29-64-timestamp" ModuleIdentNumber="0x00018240">
					<ModuleInfo CategoryRef="category-inputs-29-bit-identifier" SubCategory1Ref="category-with-timestamp">
						<Name TextId="t-input-29-bit-64-bytes-fd.3"/>
						<InfoText TextId="t-holds-the-time-and-the-data"/>
						<OrderNumber Value="in-29-64-timestamp"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="in-29-64-timestamp.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned32" TextId="t-timestamp"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-2"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-3"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-4"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-5"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-6"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-7"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-8"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-9"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-10"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-11"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-12"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-13"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-14"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-15"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-16"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-17"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-18"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-19"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-20"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-21"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-22"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-23"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-24"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-25"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-26"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-27"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-28"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-29"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-30"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-31"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-32"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-33"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-34"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-35"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-36"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-37"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-38"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-39"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-40"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-41"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-42"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-43"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-44"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-45"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-46"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-47"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-48"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-49"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-50"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-51"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-52"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-53"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-54"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-55"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-56"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-57"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-58"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-59"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-60"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-61"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-62"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-63"/>
								</Input>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="23">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned32" ByteOffset="0" DefaultValue="0" AllowedValues="0..536870911" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned64" ByteOffset="4" DefaultValue="0" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="rtr-at-start" DataType="Bit" ByteOffset="12" BitOffset="0" DefaultValue="0" TextId="t-rtr-at-start" ValueItemTarget="values-rtr-at-start"/>
									<Ref ID="rtr-cycle" DataType="Unsigned16" ByteOffset="13" DefaultValue="0" AllowedValues="0..65535" TextId="t-rtr-cycle-time-ms" ValueItemTarget="values-rtr-cycle"/>
									<Ref ID="filter" DataType="Bit" ByteOffset="15" BitOffset="0" DefaultValue="0" TextId="t-use-the-filter-mask" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask" DataType="Unsigned32" ByteOffset="16" DefaultValue="536870911" AllowedValues="0..536870911" TextId="t-filter-mask" ValueItemTarget="values-filter-mask"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="20" BitOffset="0" DefaultValue="1" AllowedValues="1" Changeable="false" TextId="t-can-fd-frame" ValueItemTarget="values-fd.2"/>
									<Ref ID="timeout" DataType="Unsigned16" ByteOffset="21" DefaultValue="0" AllowedValues="0..65535" TextId="t-timeout-ms" ValueItemTarget="values-timeout"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-input-29-bit-64-bytes-fd.3"/>
								<InfoText TextId="t-holds-the-time-and-the-data"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="out-11-1" ModuleIdentNumber="0x00020001">
					<ModuleInfo CategoryRef="category-outputs-11-bit-identifier" SubCategory1Ref="category-sent-on-change">
						<Name TextId="t-output-11-bit-1-byte"/>
						<InfoText TextId="t-sends-a-frame-whenever-its-data"/>
						<OrderNumber Value="out-11-1"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="out-11-1.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Output Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
								</Output>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="8">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned16" ByteOffset="0" DefaultValue="0" AllowedValues="0..2047" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned8" ByteOffset="2" DefaultValue="0" AllowedValues="0..255" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="cycle" DataType="Unsigned16" ByteOffset="3" DefaultValue="0" AllowedValues="0..65535" TextId="t-cycle-time-ms" ValueItemTarget="values-cycle"/>
									<Ref ID="cyclic-only" DataType="Bit" ByteOffset="5" BitOffset="0" DefaultValue="0" TextId="t-send-only-at-the-cycle-time" ValueItemTarget="values-cyclic-only"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="6" BitOffset="0" DefaultValue="0" TextId="t-can-fd-frame" ValueItemTarget="values-fd.3"/>
									<Ref ID="no-brs" DataType="Bit" ByteOffset="7" BitOffset="0" DefaultValue="0" TextId="t-no-bit-rate-switch" ValueItemTarget="values-no-brs"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-output-11-bit-1-byte"/>
								<InfoText TextId="t-sends-a-frame-whenever-its-data"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="out-11-2" ModuleIdentNumber="0x00020002">
					<ModuleInfo CategoryRef="category-outputs-11-bit-identifier" SubCategory1Ref="category-sent-on-change">
						<Name TextId="t-output-11-bit-2-bytes"/>
						<InfoText TextId="t-sends-a-frame-whenever-its-data"/>
						<OrderNumber Value="out-11-2"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="out-11-2.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Output Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
								</Output>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="8">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned16" ByteOffset="0" DefaultValue="0" AllowedValues="0..2047" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned8" ByteOffset="2" DefaultValue="0" AllowedValues="0..255" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="cycle" DataType="Unsigned16" ByteOffset="3" DefaultValue="0" AllowedValues="0..65535" TextId="t-cycle-time-ms" ValueItemTarget="values-cycle"/>
									<Ref ID="cyclic-only" DataType="Bit" ByteOffset="5" BitOffset="0" DefaultValue="0" TextId="t-send-only-at-the-cycle-time" ValueItemTarget="values-cyclic-only"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="6" BitOffset="0" DefaultValue="0" TextId="t-can-fd-frame" ValueItemTarget="values-fd.3"/>
									<Ref ID="no-brs" DataType="Bit" ByteOffset="7" BitOffset="0" DefaultValue="0" TextId="t-no-bit-rate-switch" ValueItemTarget="values-no-brs"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-output-11-bit-2-bytes"/>
								<InfoText TextId="t-sends-a-frame-whenever-its-data"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="out-11-3" ModuleIdentNumber="0x00020003">
					<ModuleInfo CategoryRef="category-outputs-11-bit-identifier" SubCategory1Ref="category-sent-on-change">
						<Name TextId="t-output-11-bit-3-bytes"/>
						<InfoText TextId="t-sends-a-frame-whenever-its-data"/>
						<OrderNumber Value="out-11-3"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="out-11-3.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Output Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-2"/>
								</Output>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="8">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned16" ByteOffset="0" DefaultValue="0" AllowedValues="0..2047" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned8" ByteOffset="2" DefaultValue="0" AllowedValues="0..255" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="cycle" DataType="Unsigned16" ByteOffset="3" DefaultValue="0" AllowedValues="0..65535" TextId="t-cycle-time-ms" ValueItemTarget="values-cycle"/>
									<Ref ID="cyclic-only" DataType="Bit" ByteOffset="5" BitOffset="0" DefaultValue="0" TextId="t-send-only-at-the-cycle-time" ValueItemTarget="values-cyclic-only"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="6" BitOffset="0" DefaultValue="0" TextId="t-can-fd-frame" ValueItemTarget="values-fd.3"/>
									<Ref ID="no-brs" DataType="Bit" ByteOffset="7" BitOffset="0" DefaultValue="0" TextId="t-no-bit-rate-switch" ValueItemTarget="values-no-brs"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-output-11-bit-3-bytes"/>
								<InfoText TextId="t-sends-a-frame-whenever-its-data"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="out-11-4" ModuleIdentNumber="0x00020004">
					<ModuleInfo CategoryRef="category-outputs-11-bit-identifier" SubCategory1Ref="category-sent-on-change">
						<Name TextId="t-output-11-bit-4-bytes"/>
						<InfoText TextId="t-sends-a-frame-whenever-its-data"/>
						<OrderNumber Value="out-11-4"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="out-11-4.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Output Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-2"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-3"/>
								</Output>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="8">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned16" ByteOffset="0" DefaultValue="0" AllowedValues="0..2047" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned8" ByteOffset="2" DefaultValue="0" AllowedValues="0..255" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="cycle" DataType="Unsigned16" ByteOffset="3" DefaultValue="0" AllowedValues="0..65535" TextId="t-cycle-time-ms" ValueItemTarget="values-cycle"/>
									<Ref ID="cyclic-only" DataType="Bit" ByteOffset="5" BitOffset="0" DefaultValue="0" TextId="t-send-only-at-the-cycle-time" ValueItemTarget="values-cyclic-only"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="6" BitOffset="0" DefaultValue="0" TextId="t-can-fd-frame" ValueItemTarget="values-fd.3"/>
									<Ref ID="no-brs" DataType="Bit" ByteOffset="7" BitOffset="0" DefaultValue="0" TextId="t-no-bit-rate-switch" ValueItemTarget="values-no-brs"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-output-11-bit-4-bytes"/>
								<InfoText TextId="t-sends-a-frame-whenever-its-data"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="out-11-5" ModuleIdentNumber="0x00020005">
					<ModuleInfo CategoryRef="category-outputs-11-bit-identifier" SubCategory1Ref="category-sent-on-change">
						<Name TextId="t-output-11-bit-5-bytes"/>
						<InfoText TextId="t-sends-a-frame-whenever-its-data"/>
						<OrderNumber Value="out-11-5"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="out-11-5.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Output Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-2"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-3"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-4"/>
								</Output>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="8">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned16" ByteOffset="0" DefaultValue="0" AllowedValues="0..2047" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned8" ByteOffset="2" DefaultValue="0" AllowedValues="0..255" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="cycle" DataType="Unsigned16" ByteOffset="3" DefaultValue="0" AllowedValues="0..65535" TextId="t-cycle-time-ms" ValueItemTarget="values-cycle"/>
									<Ref ID="cyclic-only" DataType="Bit" ByteOffset="5" BitOffset="0" DefaultValue="0" TextId="t-send-only-at-the-cycle-time" ValueItemTarget="values-cyclic-only"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="6" BitOffset="0" DefaultValue="0" TextId="t-can-fd-frame" ValueItemTarget="values-fd.3"/>
									<Ref ID="no-brs" DataType="Bit" ByteOffset="7" BitOffset="0" DefaultValue="0" TextId="t-no-bit-rate-switch" ValueItemTarget="values-no-brs"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-output-11-bit-5-bytes"/>
								<InfoText TextId="t-sends-a-frame-whenever-its-data"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="out-11-6" ModuleIdentNumber="0x00020006">
					<ModuleInfo CategoryRef="category-outputs-11-bit-identifier" SubCategory1Ref="category-sent-on-change">
						<Name TextId="t-output-11-bit-6-bytes"/>
						<InfoText TextId="t-sends-a-frame-whenever-its-data"/>
						<OrderNumber Value="out-11-6"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="out-11-6.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Output Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-2"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-3"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-4"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-5"/>
								</Output>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="8">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned16" ByteOffset="0" DefaultValue="0" AllowedValues="0..2047" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned8" ByteOffset="2" DefaultValue="0" AllowedValues="0..255" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="cycle" DataType="Unsigned16" ByteOffset="3" DefaultValue="0" AllowedValues="0..65535" TextId="t-cycle-time-ms" ValueItemTarget="values-cycle"/>
									<Ref ID="cyclic-only" DataType="Bit" ByteOffset="5" BitOffset="0" DefaultValue="0" TextId="t-send-only-at-the-cycle-time" ValueItemTarget="values-cyclic-only"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="6" BitOffset="0" DefaultValue="0" TextId="t-can-fd-frame" ValueItemTarget="values-fd.3"/>
									<Ref ID="no-brs" DataType="Bit" ByteOffset="7" BitOffset="0" DefaultValue="0" TextId="t-no-bit-rate-switch" ValueItemTarget="values-no-brs"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-output-11-bit-6-bytes"/>
								<InfoText TextId="t-sends-a-frame-whenever-its-data"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="out-11-7" ModuleIdentNumber="0x00020007">
					<ModuleInfo CategoryRef="category-outputs-11-bit-identifier" SubCategory1Ref="category-sent-on-change">
						<Name TextId="t-output-11-bit-7-bytes"/>
						<InfoText TextId="t-sends-a-frame-whenever-its-data"/>
						<OrderNumber Value="out-11-7"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="out-11-7.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Output Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-2"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-3"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-4"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-5"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-6"/>
								</Output>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="8">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned16" ByteOffset="0" DefaultValue="0" AllowedValues="0..2047" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned8" ByteOffset="2" DefaultValue="0" AllowedValues="0..255" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="cycle" DataType="Unsigned16" ByteOffset="3" DefaultValue="0" AllowedValues="0..65535" TextId="t-cycle-time-ms" ValueItemTarget="values-cycle"/>
									<Ref ID="cyclic-only" DataType="Bit" ByteOffset="5" BitOffset="0" DefaultValue="0" TextId="t-send-only-at-the-cycle-time" ValueItemTarget="values-cyclic-only"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="6" BitOffset="0" DefaultValue="0" TextId="t-can-fd-frame" ValueItemTarget="values-fd.3"/>
									<Ref ID="no-brs" DataType="Bit" ByteOffset="7" BitOffset="0" DefaultValue="0" TextId="t-no-bit-rate-switch" ValueItemTarget="values-no-brs"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-output-11-bit-7-bytes"/>
								<InfoText TextId="t-sends-a-frame-whenever-its-data"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="out-11-8" ModuleIdentNumber="0x00020008">
					<ModuleInfo CategoryRef="category-outputs-11-bit-identifier" SubCategory1Ref="category-sent-on-change">
						<Name TextId="t-output-11-bit-8-bytes"/>
						<InfoText TextId="t-sends-a-frame-whenever-its-data"/>
						<OrderNumber Value="out-11-8"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="out-11-8.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Output Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-2"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-3"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-4"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-5"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-6"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-7"/>
								</Output>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="8">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned16" ByteOffset="0" DefaultValue="0" AllowedValues="0..2047" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned8" ByteOffset="2" DefaultValue="0" AllowedValues="0..255" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="cycle" DataType="Unsigned16" ByteOffset="3" DefaultValue="0" AllowedValues="0..65535" TextId="t-cycle-time-ms" ValueItemTarget="values-cycle"/>
									<Ref ID="cyclic-only" DataType="Bit" ByteOffset="5" BitOffset="0" DefaultValue="0" TextId="t-send-only-at-the-cycle-time" ValueItemTarget="values-cyclic-only"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="6" BitOffset="0" DefaultValue="0" TextId="t-can-fd-frame" ValueItemTarget="values-fd.3"/>
									<Ref ID="no-brs" DataType="Bit" ByteOffset="7" BitOffset="0" DefaultValue="0" TextId="t-no-bit-rate-switch" ValueItemTarget="values-no-brs"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-output-11-bit-8-bytes"/>
								<InfoText TextId="t-sends-a-frame-whenever-its-data"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="out-11-12" ModuleIdentNumber="0x0002000C">
					<ModuleInfo CategoryRef="category-outputs-11-bit-identifier" SubCategory1Ref="category-sent-on-change">
						<Name TextId="t-output-11-bit-12-bytes-fd"/>
						<InfoText TextId="t-sends-a-frame-whenever-its-data"/>
						<OrderNumber Value="out-11-12"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="out-11-12.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Output Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-2"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-3"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-4"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-5"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-6"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-7"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-8"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-9"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-10"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-11"/>
								</Output>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="15">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned16" ByteOffset="0" DefaultValue="0" AllowedValues="0..2047" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned64" ByteOffset="2" DefaultValue="0" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="cycle" DataType="Unsigned16" ByteOffset="10" DefaultValue="0" AllowedValues="0..65535" TextId="t-cycle-time-ms" ValueItemTarget="values-cycle"/>
									<Ref ID="cyclic-only" DataType="Bit" ByteOffset="12" BitOffset="0" DefaultValue="0" TextId="t-send-only-at-the-cycle-time" ValueItemTarget="values-cyclic-only"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="13" BitOffset="0" DefaultValue="1" AllowedValues="1" Changeable="false" TextId="t-can-fd-frame" ValueItemTarget="values-fd.3"/>
									<Ref ID="no-brs" DataType="Bit" ByteOffset="14" BitOffset="0" DefaultValue="0" TextId="t-no-bit-rate-switch" ValueItemTarget="values-no-brs"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-output-11-bit-12-bytes-fd"/>
								<InfoText TextId="t-sends-a-frame-whenever-its-data"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="out-11-16" ModuleIdentNumber="0x00020010">
					<ModuleInfo CategoryRef="category-outputs-11-bit-identifier" SubCategory1Ref="category-sent-on-change">
						<Name TextId="t-output-11-bit-16-bytes-fd"/>
						<InfoText TextId="t-sends-a-frame-whenever-its-data"/>
						<OrderNumber Value="out-11-16"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="out-11-16.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Output Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-2"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-3"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-4"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-5"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-6"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-7"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-8"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-9"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-10"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-11"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-12"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-13"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-14"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-15"/>
								</Output>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="15">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned16" ByteOffset="0" DefaultValue="0" AllowedValues="0..2047" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned64" ByteOffset="2" DefaultValue="0" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="cycle" DataType="Unsigned16" ByteOffset="10" DefaultValue="0" AllowedValues="0..65535" TextId="t-cycle-time-ms" ValueItemTarget="values-cycle"/>
									<Ref ID="cyclic-only" DataType="Bit" ByteOffset="12" BitOffset="0" DefaultValue="0" TextId="t-send-only-at-the-cycle-time" ValueItemTarget="values-cyclic-only"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="13" BitOffset="0" DefaultValue="1" AllowedValues="1" Changeable="false" TextId="t-can-fd-frame" ValueItemTarget="values-fd.3"/>
									<Ref ID="no-brs" DataType="Bit" ByteOffset="14" BitOffset="0" DefaultValue="0" TextId="t-no-bit-rate-switch" ValueItemTarget="values-no-brs"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-output-11-bit-16-bytes-fd"/>
								<InfoText TextId="t-sends-a-frame-whenever-its-data"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="out-11-20" ModuleIdentNumber="0x00020014">
					<ModuleInfo CategoryRef="category-outputs-11-bit-identifier" SubCategory1Ref="category-sent-on-change">
						<Name TextId="t-output-11-bit-20-bytes-fd"/>
						<InfoText TextId="t-sends-a-frame-whenever-its-data"/>
						<OrderNumber Value="out-11-20"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="out-11-20.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Output Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-2"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-3"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-4"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-5"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-6"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-7"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-8"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-9"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-10"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-11"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-12"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-13"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-14"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-15"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-16"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-17"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-18"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-19"/>
								</Output>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="15">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned16" ByteOffset="0" DefaultValue="0" AllowedValues="0..2047" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned64" ByteOffset="2" DefaultValue="0" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="cycle" DataType="Unsigned16" ByteOffset="10" DefaultValue="0" AllowedValues="0..65535" TextId="t-cycle-time-ms" ValueItemTarget="values-cycle"/>
									<Ref ID="cyclic-only" DataType="Bit" ByteOffset="12" BitOffset="0" DefaultValue="0" TextId="t-send-only-at-the-cycle-time" ValueItemTarget="values-cyclic-only"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="13" BitOffset="0" DefaultValue="1" AllowedValues="1" Changeable="false" TextId="t-can-fd-frame" ValueItemTarget="values-fd.3"/>
									<Ref ID="no-brs" DataType="Bit" ByteOffset="14" BitOffset="0" DefaultValue="0" TextId="t-no-bit-rate-switch" ValueItemTarget="values-no-brs"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-output-11-bit-20-bytes-fd"/>
								<InfoText TextId="t-sends-a-frame-whenever-its-data"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="out-11-24" ModuleIdentNumber="0x00020018">
					<ModuleInfo CategoryRef="category-outputs-11-bit-identifier" SubCategory1Ref="category-sent-on-change">
						<Name TextId="t-output-11-bit-24-bytes-fd"/>
						<InfoText TextId="t-sends-a-frame-whenever-its-data"/>
						<OrderNumber Value="out-11-24"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="out-11-24.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Output Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-2"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-3"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-4"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-5"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-6"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-7"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-8"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-9"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-10"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-11"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-12"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-13"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-14"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-15"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-16"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-17"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-18"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-19"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-20"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-21"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-22"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-23"/>
								</Output>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="15">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned16" ByteOffset="0" DefaultValue="0" AllowedValues="0..2047" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned64" ByteOffset="2" DefaultValue="0" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="cycle" DataType="Unsigned16" ByteOffset="10" DefaultValue="0" AllowedValues="0..65535" TextId="t-cycle-time-ms" ValueItemTarget="values-cycle"/>
									<Ref ID="cyclic-only" DataType="Bit" ByteOffset="12" BitOffset="0" DefaultValue="0" TextId="t-send-only-at-the-cycle-time" ValueItemTarget="values-cyclic-only"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="13" BitOffset="0" DefaultValue="1" AllowedValues="1" Changeable="false" TextId="t-can-fd-frame" ValueItemTarget="values-fd.3"/>
									<Ref ID="no-brs" DataType="Bit" ByteOffset="14" BitOffset="0" DefaultValue="0" TextId="t-no-bit-rate-switch" ValueItemTarget="values-no-brs"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-output-11-bit-24-bytes-fd"/>
								<InfoText TextId="t-sends-a-frame-whenever-its-data"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="out-11-32" ModuleIdentNumber="0x00020020">
					<ModuleInfo CategoryRef="category-outputs-11-bit-identifier" SubCategory1Ref="category-sent-on-change">
						<Name TextId="t-output-11-bit-32-bytes-fd"/>
						<InfoText TextId="t-sends-a-frame-whenever-its-data"/>
						<OrderNumber Value="out-11-32"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="out-11-32.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Output Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-2"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-3"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-4"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-5"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-6"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-7"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-8"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-9"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-10"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-11"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-12"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-13"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-14"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-15"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-16"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-17"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-18"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-19"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-20"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-21"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-22"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-23"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-24"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-25"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-26"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-27"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-28"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-29"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-30"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-31"/>
								</Output>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="15">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned16" ByteOffset="0" DefaultValue="0" AllowedValues="0..2047" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned64" ByteOffset="2" DefaultValue="0" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="cycle" DataType="Unsigned16" ByteOffset="10" DefaultValue="0" AllowedValues="0..65535" TextId="t-cycle-time-ms" ValueItemTarget="values-cycle"/>
									<Ref ID="cyclic-only" DataType="Bit" ByteOffset="12" BitOffset="0" DefaultValue="0" TextId="t-send-only-at-the-cycle-time" ValueItemTarget="values-cyclic-only"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="13" BitOffset="0" DefaultValue="1" AllowedValues="1" Changeable="false" TextId="t-can-fd-frame" ValueItemTarget="values-fd.3"/>
									<Ref ID="no-brs" DataType="Bit" ByteOffset="14" BitOffset="0" DefaultValue="0" TextId="t-no-bit-rate-switch" ValueItemTarget="values-no-brs"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-output-11-bit-32-bytes-fd"/>
								<InfoText TextId="t-sends-a-frame-whenever-its-data"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="out-11-48" ModuleIdentNumber="0x00020030">
					<ModuleInfo CategoryRef="category-outputs-11-bit-identifier" SubCategory1Ref="category-sent-on-change">
						<Name TextId="t-output-11-bit-48-bytes-fd"/>
						<InfoText TextId="t-sends-a-frame-whenever-its-data"/>
						<OrderNumber Value="out-11-48"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="out-11-48.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Output Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-2"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-3"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-4"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-5"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-6"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-7"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-8"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-9"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-10"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-11"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-12"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-13"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-14"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-15"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-16"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-17"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-18"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-19"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-20"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-21"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-22"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-23"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-24"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-25"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-26"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-27"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-28"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-29"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-30"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-31"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-32"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-33"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-34"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-35"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-36"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-37"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-38"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-39"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-40"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-41"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-42"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-43"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-44"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-45"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-46"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-47"/>
								</Output>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="15">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned16" ByteOffset="0" DefaultValue="0" AllowedValues="0..2047" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned64" ByteOffset="2" DefaultValue="0" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="cycle" DataType="Unsigned16" ByteOffset="10" DefaultValue="0" AllowedValues="0..65535" TextId="t-cycle-time-ms" ValueItemTarget="values-cycle"/>
									<Ref ID="cyclic-only" DataType="Bit" ByteOffset="12" BitOffset="0" DefaultValue="0" TextId="t-send-only-at-the-cycle-time" ValueItemTarget="values-cyclic-only"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="13" BitOffset="0" DefaultValue="1" AllowedValues="1" Changeable="false" TextId="t-can-fd-frame" ValueItemTarget="values-fd.3"/>
									<Ref ID="no-brs" DataType="Bit" ByteOffset="14" BitOffset="0" DefaultValue="0" TextId="t-no-bit-rate-switch" ValueItemTarget="values-no-brs"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-output-11-bit-48-bytes-fd"/>
								<InfoText TextId="t-sends-a-frame-whenever-its-data"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="out-11-64" ModuleIdentNumber="0x00020040">
					<ModuleInfo CategoryRef="category-outputs-11-bit-identifier" SubCategory1Ref="category-sent-on-change">
						<Name TextId="t-output-11-bit-64-bytes-fd"/>
						<InfoText TextId="t-sends-a-frame-whenever-its-data"/>
						<OrderNumber Value="out-11-64"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="out-11-64.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Output Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-2"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-3"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-4"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-5"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-6"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-7"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-8"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-9"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-10"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-11"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-12"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-13"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-14"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-15"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-16"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-17"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-18"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-19"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-20"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-21"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-22"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-23"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-24"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-25"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-26"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-27"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-28"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-29"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-30"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-31"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-32"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-33"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-34"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-35"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-36"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-37"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-38"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-39"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-40"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-41"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-42"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-43"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-44"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-45"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-46"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-47"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-48"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-49"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-50"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-51"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-52"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-53"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-54"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-55"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-56"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-57"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-58"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-59"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-60"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-61"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-62"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-63"/>
								</Output>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="15">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned16" ByteOffset="0" DefaultValue="0" AllowedValues="0..2047" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned64" ByteOffset="2" DefaultValue="0" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="cycle" DataType="Unsigned16" ByteOffset="10" DefaultValue="0" AllowedValues="0..65535" TextId="t-cycle-time-ms" ValueItemTarget="values-cycle"/>
									<Ref ID="cyclic-only" DataType="Bit" ByteOffset="12" BitOffset="0" DefaultValue="0" TextId="t-send-only-at-the-cycle-time" ValueItemTarget="values-cyclic-only"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="13" BitOffset="0" DefaultValue="1" AllowedValues="1" Changeable="false" TextId="t-can-fd-frame" ValueItemTarget="values-fd.3"/>
									<Ref ID="no-brs" DataType="Bit" ByteOffset="14" BitOffset="0" DefaultValue="0" TextId="t-no-bit-rate-switch" ValueItemTarget="values-no-brs"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-output-11-bit-64-bytes-fd"/>
								<InfoText TextId="t-sends-a-frame-whenever-its-data"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="out-29-1" ModuleIdentNumber="0x00028001">
					<ModuleInfo CategoryRef="category-outputs-29-bit-identifier" SubCategory1Ref="category-sent-on-change">
						<Name TextId="t-output-29-bit-1-byte"/>
						<InfoText TextId="t-sends-a-frame-whenever-its-data"/>
						<OrderNumber Value="out-29-1"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="out-29-1.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Output Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
								</Output>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="10">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned32" ByteOffset="0" DefaultValue="0" AllowedValues="0..536870911" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned8" ByteOffset="4" DefaultValue="0" AllowedValues="0..255" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="cycle" DataType="Unsigned16" ByteOffset="5" DefaultValue="0" AllowedValues="0..65535" TextId="t-cycle-time-ms" ValueItemTarget="values-cycle"/>
									<Ref ID="cyclic-only" DataType="Bit" ByteOffset="7" BitOffset="0" DefaultValue="0" TextId="t-send-only-at-the-cycle-time" ValueItemTarget="values-cyclic-only"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="8" BitOffset="0" DefaultValue="0" TextId="t-can-fd-frame" ValueItemTarget="values-fd.3"/>
									<Ref ID="no-brs" DataType="Bit" ByteOffset="9" BitOffset="0" DefaultValue="0" TextId="t-no-bit-rate-switch" ValueItemTarget="values-no-brs"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-output-29-bit-1-byte"/>
								<InfoText TextId="t-sends-a-frame-whenever-its-data"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="out-29-2" ModuleIdentNumber="0x00028002">
					<ModuleInfo CategoryRef="category-outputs-29-bit-identifier" SubCategory1Ref="category-sent-on-change">
						<Name TextId="t-output-29-bit-2-bytes"/>
						<InfoText TextId="t-sends-a-frame-whenever-its-data"/>
						<OrderNumber Value="out-29-2"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="out-29-2.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Output Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
								</Output>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="10">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned32" ByteOffset="0" DefaultValue="0" AllowedValues="0..536870911" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned8" ByteOffset="4" DefaultValue="0" AllowedValues="0..255" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="cycle" DataType="Unsigned16" ByteOffset="5" DefaultValue="0" AllowedValues="0..65535" TextId="t-cycle-time-ms" ValueItemTarget="values-cycle"/>
									<Ref ID="cyclic-only" DataType="Bit" ByteOffset="7" BitOffset="0" DefaultValue="0" TextId="t-send-only-at-the-cycle-time" ValueItemTarget="values-cyclic-only"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="8" BitOffset="0" DefaultValue="0" TextId="t-can-fd-frame" ValueItemTarget="values-fd.3"/>
									<Ref ID="no-brs" DataType="Bit" ByteOffset="9" BitOffset="0" DefaultValue="0" TextId="t-no-bit-rate-switch" ValueItemTarget="values-no-brs"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-output-29-bit-2-bytes"/>
								<InfoText TextId="t-sends-a-frame-whenever-its-data"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="out-29-3" ModuleIdentNumber="0x00028003">
					<ModuleInfo CategoryRef="category-outputs-29-bit-identifier" SubCategory1Ref="category-sent-on-change">
						<Name TextId="t-output-29-bit-3-bytes"/>
						<InfoText TextId="t-sends-a-frame-whenever-its-data"/>
						<OrderNumber Value="out-29-3"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="out-29-3.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Output Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-2"/>
								</Output>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="10">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned32" ByteOffset="0" DefaultValue="0" AllowedValues="0..536870911" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned8" ByteOffset="4" DefaultValue="0" AllowedValues="0..255" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="cycle" DataType="Unsigned16" ByteOffset="5" DefaultValue="0" AllowedValues="0..65535" TextId="t-cycle-time-ms" ValueItemTarget="values-cycle"/>
									<Ref ID="cyclic-only" DataType="Bit" ByteOffset="7" BitOffset="0" DefaultValue="0" TextId="t-send-only-at-the-cycle-time" ValueItemTarget="values-cyclic-only"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="8" BitOffset="0" DefaultValue="0" TextId="t-can-fd-frame" ValueItemTarget="values-fd.3"/>
									<Ref ID="no-brs" DataType="Bit" ByteOffset="9" BitOffset="0" DefaultValue="0" TextId="t-no-bit-rate-switch" ValueItemTarget="values-no-brs"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-output-29-bit-3-bytes"/>
								<InfoText TextId="t-sends-a-frame-whenever-its-data"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="out-29-4" ModuleIdentNumber="0x00028004">
					<ModuleInfo CategoryRef="category-outputs-29-bit-identifier" SubCategory1Ref="category-sent-on-change">
						<Name TextId="t-output-29-bit-4-bytes"/>
						<InfoText TextId="t-sends-a-frame-whenever-its-data"/>
						<OrderNumber Value="out-29-4"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="out-29-4.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Output Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-2"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-3"/>
								</Output>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="10">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned32" ByteOffset="0" DefaultValue="0" AllowedValues="0..536870911" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned8" ByteOffset="4" DefaultValue="0" AllowedValues="0..255" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="cycle" DataType="Unsigned16" ByteOffset="5" DefaultValue="0" AllowedValues="0..65535" TextId="t-cycle-time-ms" ValueItemTarget="values-cycle"/>
									<Ref ID="cyclic-only" DataType="Bit" ByteOffset="7" BitOffset="0" DefaultValue="0" TextId="t-send-only-at-the-cycle-time" ValueItemTarget="values-cyclic-only"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="8" BitOffset="0" DefaultValue="0" TextId="t-can-fd-frame" ValueItemTarget="values-fd.3"/>
									<Ref ID="no-brs" DataType="Bit" ByteOffset="9" BitOffset="0" DefaultValue="0" TextId="t-no-bit-rate-switch" ValueItemTarget="values-no-brs"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-output-29-bit-4-bytes"/>
								<InfoText TextId="t-sends-a-frame-whenever-its-data"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="out-29-5" ModuleIdentNumber="0x00028005">
					<ModuleInfo CategoryRef="category-outputs-29-bit-identifier" SubCategory1Ref="category-sent-on-change">
						<Name TextId="t-output-29-bit-5-bytes"/>
						<InfoText TextId="t-sends-a-frame-whenever-its-data"/>
						<OrderNumber Value="out-29-5"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="out-29-5.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Output Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-2"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-3"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-4"/>
								</Output>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="10">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned32" ByteOffset="0" DefaultValue="0" AllowedValues="0..536870911" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned8" ByteOffset="4" DefaultValue="0" AllowedValues="0..255" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="cycle" DataType="Unsigned16" ByteOffset="5" DefaultValue="0" AllowedValues="0..65535" TextId="t-cycle-time-ms" ValueItemTarget="values-cycle"/>
									<Ref ID="cyclic-only" DataType="Bit" ByteOffset="7" BitOffset="0" DefaultValue="0" TextId="t-send-only-at-the-cycle-time" ValueItemTarget="values-cyclic-only"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="8" BitOffset="0" DefaultValue="0" TextId="t-can-fd-frame" ValueItemTarget="values-fd.3"/>
									<Ref ID="no-brs" DataType="Bit" ByteOffset="9" BitOffset="0" DefaultValue="0" TextId="t-no-bit-rate-switch" ValueItemTarget="values-no-brs"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-output-29-bit-5-bytes"/>
								<InfoText TextId="t-sends-a-frame-whenever-its-data"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="out-29-6" ModuleIdentNumber="0x00028006">
					<ModuleInfo CategoryRef="category-outputs-29-bit-identifier" SubCategory1Ref="category-sent-on-change">
						<Name TextId="t-output-29-bit-6-bytes"/>
						<InfoText TextId="t-sends-a-frame-whenever-its-data"/>
						<OrderNumber Value="out-29-6"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="out-29-6.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Output Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-2"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-3"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-4"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-5"/>
								</Output>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="10">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned32" ByteOffset="0" DefaultValue="0" AllowedValues="0..536870911" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned8" ByteOffset="4" DefaultValue="0" AllowedValues="0..255" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="cycle" DataType="Unsigned16" ByteOffset="5" DefaultValue="0" AllowedValues="0..65535" TextId="t-cycle-time-ms" ValueItemTarget="values-cycle"/>
									<Ref ID="cyclic-only" DataType="Bit" ByteOffset="7" BitOffset="0" DefaultValue="0" TextId="t-send-only-at-the-cycle-time" ValueItemTarget="values-cyclic-only"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="8" BitOffset="0" DefaultValue="0" TextId="t-can-fd-frame" ValueItemTarget="values-fd.3"/>
									<Ref ID="no-brs" DataType="Bit" ByteOffset="9" BitOffset="0" DefaultValue="0" TextId="t-no-bit-rate-switch" ValueItemTarget="values-no-brs"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-output-29-bit-6-bytes"/>
								<InfoText TextId="t-sends-a-frame-whenever-its-data"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="out-29-7" ModuleIdentNumber="0x00028007">
					<ModuleInfo CategoryRef="category-outputs-29-bit-identifier" SubCategory1Ref="category-sent-on-change">
						<Name TextId="t-output-29-bit-7-bytes"/>
						<InfoText TextId="t-sends-a-frame-whenever-its-data"/>
						<OrderNumber Value="out-29-7"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="out-29-7.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Output Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-2"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-3"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-4"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-5"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-6"/>
								</Output>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="10">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned32" ByteOffset="0" DefaultValue="0" AllowedValues="0..536870911" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned8" ByteOffset="4" DefaultValue="0" AllowedValues="0..255" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="cycle" DataType="Unsigned16" ByteOffset="5" DefaultValue="0" AllowedValues="0..65535" TextId="t-cycle-time-ms" ValueItemTarget="values-cycle"/>
									<Ref ID="cyclic-only" DataType="Bit" ByteOffset="7" BitOffset="0" DefaultValue="0" TextId="t-send-only-at-the-cycle-time" ValueItemTarget="values-cyclic-only"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="8" BitOffset="0" DefaultValue="0" TextId="t-can-fd-frame" ValueItemTarget="values-fd.3"/>
									<Ref ID="no-brs" DataType="Bit" ByteOffset="9" BitOffset="0" DefaultValue="0" TextId="t-no-bit-rate-switch" ValueItemTarget="values-no-brs"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-output-29-bit-7-bytes"/>
								<InfoText TextId="t-sends-a-frame-whenever-its-data"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="out-29-8" ModuleIdentNumber="0x00028008">
					<ModuleInfo CategoryRef="category-outputs-29-bit-identifier" SubCategory1Ref="category-sent-on-change">
						<Name TextId="t-output-29-bit-8-bytes"/>
						<InfoText TextId="t-sends-a-frame-whenever-its-data"/>
						<OrderNumber Value="out-29-8"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="out-29-8.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Output Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-2"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-3"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-4"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-5"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-6"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-7"/>
								</Output>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="10">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned32" ByteOffset="0" DefaultValue="0" AllowedValues="0..536870911" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned8" ByteOffset="4" DefaultValue="0" AllowedValues="0..255" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="cycle" DataType="Unsigned16" ByteOffset="5" DefaultValue="0" AllowedValues="0..65535" TextId="t-cycle-time-ms" ValueItemTarget="values-cycle"/>
									<Ref ID="cyclic-only" DataType="Bit" ByteOffset="7" BitOffset="0" DefaultValue="0" TextId="t-send-only-at-the-cycle-time" ValueItemTarget="values-cyclic-only"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="8" BitOffset="0" DefaultValue="0" TextId="t-can-fd-frame" ValueItemTarget="values-fd.3"/>
									<Ref ID="no-brs" DataType="Bit" ByteOffset="9" BitOffset="0" DefaultValue="0" TextId="t-no-bit-rate-switch" ValueItemTarget="values-no-brs"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-output-29-bit-8-bytes"/>
								<InfoText TextId="t-sends-a-frame-whenever-its-data"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="out-29-12" ModuleIdentNumber="0x0002800C">
					<ModuleInfo CategoryRef="category-outputs-29-bit-identifier" SubCategory1Ref="category-sent-on-change">
						<Name TextId="t-output-29-bit-12-bytes-fd"/>
						<InfoText TextId="t-sends-a-frame-whenever-its-data"/>
						<OrderNumber Value="out-29-12"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="out-29-12.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Output Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-2"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-3"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-4"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-5"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-6"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-7"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-8"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-9"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-10"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-11"/>
								</Output>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="17">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned32" ByteOffset="0" DefaultValue="0" AllowedValues="0..536870911" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned64" ByteOffset="4" DefaultValue="0" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="cycle" DataType="Unsigned16" ByteOffset="12" DefaultValue="0" AllowedValues="0..65535" TextId="t-cycle-time-ms" ValueItemTarget="values-cycle"/>
									<Ref ID="cyclic-only" DataType="Bit" ByteOffset="14" BitOffset="0" DefaultValue="0" TextId="t-send-only-at-the-cycle-time" ValueItemTarget="values-cyclic-only"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="15" BitOffset="0" DefaultValue="1" AllowedValues="1" Changeable="false" TextId="t-can-fd-frame" ValueItemTarget="values-fd.3"/>
									<Ref ID="no-brs" DataType="Bit" ByteOffset="16" BitOffset="0" DefaultValue="0" TextId="t-no-bit-rate-switch" ValueItemTarget="values-no-brs"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-output-29-bit-12-bytes-fd"/>
								<InfoText TextId="t-sends-a-frame-whenever-its-data"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="out-29-16" ModuleIdentNumber="0x00028010">
					<ModuleInfo CategoryRef="category-outputs-29-bit-identifier" SubCategory1Ref="category-sent-on-change">
						<Name TextId="t-output-29-bit-16-bytes-fd"/>
						<InfoText TextId="t-sends-a-frame-whenever-its-data"/>
						<OrderNumber Value="out-29-16"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="out-29-16.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Output Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-2"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-3"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-4"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-5"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-6"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-7"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-8"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-9"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-10"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-11"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-12"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-13"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-14"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-15"/>
								</Output>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="17">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned32" ByteOffset="0" DefaultValue="0" AllowedValues="0..536870911" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned64" ByteOffset="4" DefaultValue="0" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="cycle" DataType="Unsigned16" ByteOffset="12" DefaultValue="0" AllowedValues="0..65535" TextId="t-cycle-time-ms" ValueItemTarget="values-cycle"/>
									<Ref ID="cyclic-only" DataType="Bit" ByteOffset="14" BitOffset="0" DefaultValue="0" TextId="t-send-only-at-the-cycle-time" ValueItemTarget="values-cyclic-only"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="15" BitOffset="0" DefaultValue="1" AllowedValues="1" Changeable="false" TextId="t-can-fd-frame" ValueItemTarget="values-fd.3"/>
									<Ref ID="no-brs" DataType="Bit" ByteOffset="16" BitOffset="0" DefaultValue="0" TextId="t-no-bit-rate-switch" ValueItemTarget="values-no-brs"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-output-29-bit-16-bytes-fd"/>
								<InfoText TextId="t-sends-a-frame-whenever-its-data"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="out-29-20" ModuleIdentNumber="0x00028014">
					<ModuleInfo CategoryRef="category-outputs-29-bit-identifier" SubCategory1Ref="category-sent-on-change">
						<Name TextId="t-output-29-bit-20-bytes-fd"/>
						<InfoText TextId="t-sends-a-frame-whenever-its-data"/>
						<OrderNumber Value="out-29-20"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="out-29-20.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Output Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-2"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-3"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-4"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-5"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-6"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-7"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-8"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-9"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-10"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-11"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-12"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-13"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-14"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-15"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-16"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-17"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-18"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-19"/>
								</Output>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="17">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned32" ByteOffset="0" DefaultValue="0" AllowedValues="0..536870911" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned64" ByteOffset="4" DefaultValue="0" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="cycle" DataType="Unsigned16" ByteOffset="12" DefaultValue="0" AllowedValues="0..65535" TextId="t-cycle-time-ms" ValueItemTarget="values-cycle"/>
									<Ref ID="cyclic-only" DataType="Bit" ByteOffset="14" BitOffset="0" DefaultValue="0" TextId="t-send-only-at-the-cycle-time" ValueItemTarget="values-cyclic-only"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="15" BitOffset="0" DefaultValue="1" AllowedValues="1" Changeable="false" TextId="t-can-fd-frame" ValueItemTarget="values-fd.3"/>
									<Ref ID="no-brs" DataType="Bit" ByteOffset="16" BitOffset="0" DefaultValue="0" TextId="t-no-bit-rate-switch" ValueItemTarget="values-no-brs"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-output-29-bit-20-bytes-fd"/>
								<InfoText TextId="t-sends-a-frame-whenever-its-data"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="out-29-24" ModuleIdentNumber="0x00028018">
					<ModuleInfo CategoryRef="category-outputs-29-bit-identifier" SubCategory1Ref="category-sent-on-change">
						<Name TextId="t-output-29-bit-24-bytes-fd"/>
						<InfoText TextId="t-sends-a-frame-whenever-its-data"/>
						<OrderNumber Value="out-29-24"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="out-29-24.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Output Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-2"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-3"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-4"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-5"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-6"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-7"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-8"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-9"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-10"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-11"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-12"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-13"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-14"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-15"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-16"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-17"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-18"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-19"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-20"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-21"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-22"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-23"/>
								</Output>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="17">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned32" ByteOffset="0" DefaultValue="0" AllowedValues="0..536870911" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned64" ByteOffset="4" DefaultValue="0" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="cycle" DataType="Unsigned16" ByteOffset="12" DefaultValue="0" AllowedValues="0..65535" TextId="t-cycle-time-ms" ValueItemTarget="values-cycle"/>
									<Ref ID="cyclic-only" DataType="Bit" ByteOffset="14" BitOffset="0" DefaultValue="0" TextId="t-send-only-at-the-cycle-time" ValueItemTarget="values-cyclic-only"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="15" BitOffset="0" DefaultValue="1" AllowedValues="1" Changeable="false" TextId="t-can-fd-frame" ValueItemTarget="values-fd.3"/>
									<Ref ID="no-brs" DataType="Bit" ByteOffset="16" BitOffset="0" DefaultValue="0" TextId="t-no-bit-rate-switch" ValueItemTarget="values-no-brs"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-output-29-bit-24-bytes-fd"/>
								<InfoText TextId="t-sends-a-frame-whenever-its-data"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="out-29-32" ModuleIdentNumber="0x00028020">
					<ModuleInfo CategoryRef="category-outputs-29-bit-identifier" SubCategory1Ref="category-sent-on-change">
						<Name TextId="t-output-29-bit-32-bytes-fd"/>
						<InfoText TextId="t-sends-a-frame-whenever-its-data"/>
						<OrderNumber Value="out-29-32"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="out-29-32.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Output Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-2"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-3"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-4"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-5"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-6"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-7"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-8"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-9"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-10"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-11"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-12"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-13"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-14"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-15"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-16"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-17"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-18"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-19"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-20"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-21"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-22"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-23"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-24"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-25"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-26"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-27"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-28"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-29"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-30"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-31"/>
								</Output>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="17">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned32" ByteOffset="0" DefaultValue="0" AllowedValues="0..536870911" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned64" ByteOffset="4" DefaultValue="0" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="cycle" DataType="Unsigned16" ByteOffset="12" DefaultValue="0" AllowedValues="0..65535" TextId="t-cycle-time-ms" ValueItemTarget="values-cycle"/>
									<Ref ID="cyclic-only" DataType="Bit" ByteOffset="14" BitOffset="0" DefaultValue="0" TextId="t-send-only-at-the-cycle-time" ValueItemTarget="values-cyclic-only"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="15" BitOffset="0" DefaultValue="1" AllowedValues="1" Changeable="false" TextId="t-can-fd-frame" ValueItemTarget="values-fd.3"/>
									<Ref ID="no-brs" DataType="Bit" ByteOffset="16" BitOffset="0" DefaultValue="0" TextId="t-no-bit-rate-switch" ValueItemTarget="values-no-brs"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-output-29-bit-32-bytes-fd"/>
								<InfoText TextId="t-sends-a-frame-whenever-its-data"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="out-29-48" ModuleIdentNumber="0x00028030">
					<ModuleInfo CategoryRef="category-outputs-29-bit-identifier" SubCategory1Ref="category-sent-on-change">
						<Name TextId="t-output-29-bit-48-bytes-fd"/>
						<InfoText TextId="t-sends-a-frame-whenever-its-data"/>
						<OrderNumber Value="out-29-48"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="out-29-48.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Output Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-2"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-3"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-4"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-5"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-6"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-7"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-8"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-9"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-10"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-11"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-12"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-13"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-14"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-15"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-16"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-17"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-18"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-19"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-20"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-21"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-22"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-23"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-24"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-25"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-26"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-27"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-28"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-29"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-30"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-31"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-32"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-33"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-34"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-35"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-36"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-37"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-38"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-39"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-40"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-41"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-42"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-43"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-44"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-45"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-46"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-47"/>
								</Output>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="17">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned32" ByteOffset="0" DefaultValue="0" AllowedValues="0..536870911" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned64" ByteOffset="4" DefaultValue="0" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="cycle" DataType="Unsigned16" ByteOffset="12" DefaultValue="0" AllowedValues="0..65535" TextId="t-cycle-time-ms" ValueItemTarget="values-cycle"/>
									<Ref ID="cyclic-only" DataType="Bit" ByteOffset="14" BitOffset="0" DefaultValue="0" TextId="t-send-only-at-the-cycle-time" ValueItemTarget="values-cyclic-only"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="15" BitOffset="0" DefaultValue="1" AllowedValues="1" Changeable="false" TextId="t-can-fd-frame" ValueItemTarget="values-fd.3"/>
									<Ref ID="no-brs" DataType="Bit" ByteOffset="16" BitOffset="0" DefaultValue="0" TextId="t-no-bit-rate-switch" ValueItemTarget="values-no-brs"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-output-29-bit-48-bytes-fd"/>
								<InfoText TextId="t-sends-a-frame-whenever-its-data"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="out-29-64" ModuleIdentNumber="0x00028040">
					<ModuleInfo CategoryRef="category-outputs-29-bit-identifier" SubCategory1Ref="category-sent-on-change">
						<Name TextId="t-output-29-bit-64-bytes-fd"/>
						<InfoText TextId="t-sends-a-frame-whenever-its-data"/>
						<OrderNumber Value="out-29-64"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="out-29-64.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Output Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-2"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-3"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-4"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-5"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-6"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-7"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-8"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-9"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-10"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-11"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-12"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-13"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-14"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-15"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-16"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-17"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-18"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-19"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-20"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-21"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-22"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-23"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-24"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-25"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-26"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-27"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-28"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-29"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-30"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-31"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-32"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-33"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-34"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-35"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-36"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-37"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-38"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-39"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-40"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-41"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-42"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-43"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-44"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-45"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-46"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-47"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-48"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-49"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-50"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-51"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-52"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-53"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-54"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-55"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-56"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-57"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-58"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-59"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-60"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-61"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-62"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-63"/>
								</Output>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="17">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned32" ByteOffset="0" DefaultValue="0" AllowedValues="0..536870911" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned64" ByteOffset="4" DefaultValue="0" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="cycle" DataType="Unsigned16" ByteOffset="12" DefaultValue="0" AllowedValues="0..65535" TextId="t-cycle-time-ms" ValueItemTarget="values-cycle"/>
									<Ref ID="cyclic-only" DataType="Bit" ByteOffset="14" BitOffset="0" DefaultValue="0" TextId="t-send-only-at-the-cycle-time" ValueItemTarget="values-cyclic-only"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="15" BitOffset="0" DefaultValue="1" AllowedValues="1" Changeable="false" TextId="t-can-fd-frame" ValueItemTarget="values-fd.3"/>
									<Ref ID="no-brs" DataType="Bit" ByteOffset="16" BitOffset="0" DefaultValue="0" TextId="t-no-bit-rate-switch" ValueItemTarget="values-no-brs"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-output-29-bit-64-bytes-fd"/>
								<InfoText TextId="t-sends-a-frame-whenever-its-data"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="out-11-1-controlled" ModuleIdentNumber="0x00020101">
					<ModuleInfo CategoryRef="category-outputs-11-bit-identifier" SubCategory1Ref="category-sent-by-counter">
						<Name TextId="t-output-11-bit-1-byte-controlled"/>
						<InfoText TextId="t-sends-one-frame-for-each-step"/>
						<OrderNumber Value="out-11-1-controlled"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="out-11-1-controlled.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-in-counter"/>
								</Input>
								<Output Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-out-counter"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
								</Output>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="8">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned16" ByteOffset="0" DefaultValue="0" AllowedValues="0..2047" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned8" ByteOffset="2" DefaultValue="0" AllowedValues="0..255" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="cycle" DataType="Unsigned16" ByteOffset="3" DefaultValue="0" AllowedValues="0..65535" TextId="t-cycle-time-ms" ValueItemTarget="values-cycle"/>
									<Ref ID="cyclic-only" DataType="Bit" ByteOffset="5" BitOffset="0" DefaultValue="0" TextId="t-send-only-at-the-cycle-time" ValueItemTarget="values-cyclic-only"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="6" BitOffset="0" DefaultValue="0" TextId="t-can-fd-frame" ValueItemTarget="values-fd.3"/>
									<Ref ID="no-brs" DataType="Bit" ByteOffset="7" BitOffset="0" DefaultValue="0" TextId="t-no-bit-rate-switch" ValueItemTarget="values-no-brs"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-output-11-bit-1-byte-controlled"/>
								<InfoText TextId="t-sends-one-frame-for-each-step"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="out-11-2-controlled" ModuleIdentNumber="0x00020102">
					<ModuleInfo CategoryRef="category-outputs-11-bit-identifier" SubCategory1Ref="category-sent-by-counter">
						<Name TextId="t-output-11-bit-2-bytes-controlled"/>
						<InfoText TextId="t-sends-one-frame-for-each-step"/>
						<OrderNumber Value="out-11-2-controlled"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="out-11-2-controlled.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-in-counter"/>
								</Input>
								<Output Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-out-counter"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
								</Output>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="8">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned16" ByteOffset="0" DefaultValue="0" AllowedValues="0..2047" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned8" ByteOffset="2" DefaultValue="0" AllowedValues="0..255" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="cycle" DataType="Unsigned16" ByteOffset="3" DefaultValue="0" AllowedValues="0..65535" TextId="t-cycle-time-ms" ValueItemTarget="values-cycle"/>
									<Ref ID="cyclic-only" DataType="Bit" ByteOffset="5" BitOffset="0" DefaultValue="0" TextId="t-send-only-at-the-cycle-time" ValueItemTarget="values-cyclic-only"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="6" BitOffset="0" DefaultValue="0" TextId="t-can-fd-frame" ValueItemTarget="values-fd.3"/>
									<Ref ID="no-brs" DataType="Bit" ByteOffset="7" BitOffset="0" DefaultValue="0" TextId="t-no-bit-rate-switch" ValueItemTarget="values-no-brs"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-output-11-bit-2-bytes-controlled"/>
								<InfoText TextId="t-sends-one-frame-for-each-step"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="out-11-3-controlled" ModuleIdentNumber="0x00020103">
					<ModuleInfo CategoryRef="category-outputs-11-bit-identifier" SubCategory1Ref="category-sent-by-counter">
						<Name TextId="t-output-11-bit-3-bytes-controlled"/>
						<InfoText TextId="t-sends-one-frame-for-each-step"/>
						<OrderNumber Value="out-11-3-controlled"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="out-11-3-controlled.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-in-counter"/>
								</Input>
								<Output Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-out-counter"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-2"/>
								</Output>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="8">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned16" ByteOffset="0" DefaultValue="0" AllowedValues="0..2047" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned8" ByteOffset="2" DefaultValue="0" AllowedValues="0..255" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="cycle" DataType="Unsigned16" ByteOffset="3" DefaultValue="0" AllowedValues="0..65535" TextId="t-cycle-time-ms" ValueItemTarget="values-cycle"/>
									<Ref ID="cyclic-only" DataType="Bit" ByteOffset="5" BitOffset="0" DefaultValue="0" TextId="t-send-only-at-the-cycle-time" ValueItemTarget="values-cyclic-only"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="6" BitOffset="0" DefaultValue="0" TextId="t-can-fd-frame" ValueItemTarget="values-fd.3"/>
									<Ref ID="no-brs" DataType="Bit" ByteOffset="7" BitOffset="0" DefaultValue="0" TextId="t-no-bit-rate-switch" ValueItemTarget="values-no-brs"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-output-11-bit-3-bytes-controlled"/>
								<InfoText TextId="t-sends-one-frame-for-each-step"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="out-11-4-controlled" ModuleIdentNumber="0x00020104">
					<ModuleInfo CategoryRef="category-outputs-11-bit-identifier" SubCategory1Ref="category-sent-by-counter">
						<Name TextId="t-output-11-bit-4-bytes-controlled"/>
						<InfoText TextId="t-sends-one-frame-for-each-step"/>
						<OrderNumber Value="out-11-4-controlled"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="out-11-4-controlled.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-in-counter"/>
								</Input>
								<Output Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-out-counter"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-2"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-3"/>
								</Output>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="8">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned16" ByteOffset="0" DefaultValue="0" AllowedValues="0..2047" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned8" ByteOffset="2" DefaultValue="0" AllowedValues="0..255" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="cycle" DataType="Unsigned16" ByteOffset="3" DefaultValue="0" AllowedValues="0..65535" TextId="t-cycle-time-ms" ValueItemTarget="values-cycle"/>
									<Ref ID="cyclic-only" DataType="Bit" ByteOffset="5" BitOffset="0" DefaultValue="0" TextId="t-send-only-at-the-cycle-time" ValueItemTarget="values-cyclic-only"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="6" BitOffset="0" DefaultValue="0" TextId="t-can-fd-frame" ValueItemTarget="values-fd.3"/>
									<Ref ID="no-brs" DataType="Bit" ByteOffset="7" BitOffset="0" DefaultValue="0" TextId="t-no-bit-rate-switch" ValueItemTarget="values-no-brs"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-output-11-bit-4-bytes-controlled"/>
								<InfoText TextId="t-sends-one-frame-for-each-step"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="out-11-5-controlled" ModuleIdentNumber="0x00020105">
					<ModuleInfo CategoryRef="category-outputs-11-bit-identifier" SubCategory1Ref="category-sent-by-counter">
						<Name TextId="t-output-11-bit-5-bytes-controlled"/>
						<InfoText TextId="t-sends-one-frame-for-each-step"/>
						<OrderNumber Value="out-11-5-controlled"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="out-11-5-controlled.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-in-counter"/>
								</Input>
								<Output Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-out-counter"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-2"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-3"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-4"/>
								</Output>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="8">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned16" ByteOffset="0" DefaultValue="0" AllowedValues="0..2047" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned8" ByteOffset="2" DefaultValue="0" AllowedValues="0..255" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="cycle" DataType="Unsigned16" ByteOffset="3" DefaultValue="0" AllowedValues="0..65535" TextId="t-cycle-time-ms" ValueItemTarget="values-cycle"/>
									<Ref ID="cyclic-only" DataType="Bit" ByteOffset="5" BitOffset="0" DefaultValue="0" TextId="t-send-only-at-the-cycle-time" ValueItemTarget="values-cyclic-only"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="6" BitOffset="0" DefaultValue="0" TextId="t-can-fd-frame" ValueItemTarget="values-fd.3"/>
									<Ref ID="no-brs" DataType="Bit" ByteOffset="7" BitOffset="0" DefaultValue="0" TextId="t-no-bit-rate-switch" ValueItemTarget="values-no-brs"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-output-11-bit-5-bytes-controlled"/>
								<InfoText TextId="t-sends-one-frame-for-each-step"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="out-11-6-controlled" ModuleIdentNumber="0x00020106">
					<ModuleInfo CategoryRef="category-outputs-11-bit-identifier" SubCategory1Ref="category-sent-by-counter">
						<Name TextId="t-output-11-bit-6-bytes-controlled"/>
						<InfoText TextId="t-sends-one-frame-for-each-step"/>
						<OrderNumber Value="out-11-6-controlled"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="out-11-6-controlled.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-in-counter"/>
								</Input>
								<Output Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-out-counter"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-2"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-3"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-4"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-5"/>
								</Output>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="8">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned16" ByteOffset="0" DefaultValue="0" AllowedValues="0..2047" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned8" ByteOffset="2" DefaultValue="0" AllowedValues="0..255" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="cycle" DataType="Unsigned16" ByteOffset="3" DefaultValue="0" AllowedValues="0..65535" TextId="t-cycle-time-ms" ValueItemTarget="values-cycle"/>
									<Ref ID="cyclic-only" DataType="Bit" ByteOffset="5" BitOffset="0" DefaultValue="0" TextId="t-send-only-at-the-cycle-time" ValueItemTarget="values-cyclic-only"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="6" BitOffset="0" DefaultValue="0" TextId="t-can-fd-frame" ValueItemTarget="values-fd.3"/>
									<Ref ID="no-brs" DataType="Bit" ByteOffset="7" BitOffset="0" DefaultValue="0" TextId="t-no-bit-rate-switch" ValueItemTarget="values-no-brs"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-output-11-bit-6-bytes-controlled"/>
								<InfoText TextId="t-sends-one-frame-for-each-step"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="out-11-7-controlled" ModuleIdentNumber="0x00020107">
					<ModuleInfo CategoryRef="category-outputs-11-bit-identifier" SubCategory1Ref="category-sent-by-counter">
						<Name TextId="t-output-11-bit-7-bytes-controlled"/>
						<InfoText TextId="t-sends-one-frame-for-each-step"/>
						<OrderNumber Value="out-11-7-controlled"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="out-11-7-controlled.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-in-counter"/>
								</Input>
								<Output Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-out-counter"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-2"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-3"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-4"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-5"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-6"/>
								</Output>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="8">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned16" ByteOffset="0" DefaultValue="0" AllowedValues="0..2047" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned8" ByteOffset="2" DefaultValue="0" AllowedValues="0..255" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="cycle" DataType="Unsigned16" ByteOffset="3" DefaultValue="0" AllowedValues="0..65535" TextId="t-cycle-time-ms" ValueItemTarget="values-cycle"/>
									<Ref ID="cyclic-only" DataType="Bit" ByteOffset="5" BitOffset="0" DefaultValue="0" TextId="t-send-only-at-the-cycle-time" ValueItemTarget="values-cyclic-only"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="6" BitOffset="0" DefaultValue="0" TextId="t-can-fd-frame" ValueItemTarget="values-fd.3"/>
									<Ref ID="no-brs" DataType="Bit" ByteOffset="7" BitOffset="0" DefaultValue="0" TextId="t-no-bit-rate-switch" ValueItemTarget="values-no-brs"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-output-11-bit-7-bytes-controlled"/>
								<InfoText TextId="t-sends-one-frame-for-each-step"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="out-11-8-controlled" ModuleIdentNumber="0x00020108">
					<ModuleInfo CategoryRef="category-outputs-11-bit-identifier" SubCategory1Ref="category-sent-by-counter">
						<Name TextId="t-output-11-bit-8-bytes-controlled"/>
						<InfoText TextId="t-sends-one-frame-for-each-step"/>
						<OrderNumber Value="out-11-8-controlled"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="out-11-8-controlled.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-in-counter"/>
								</Input>
								<Output Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-out-counter"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-2"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-3"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-4"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-5"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-6"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-7"/>
								</Output>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="8">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned16" ByteOffset="0" DefaultValue="0" AllowedValues="0..2047" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned8" ByteOffset="2" DefaultValue="0" AllowedValues="0..255" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="cycle" DataType="Unsigned16" ByteOffset="3" DefaultValue="0" AllowedValues="0..65535" TextId="t-cycle-time-ms" ValueItemTarget="values-cycle"/>
									<Ref ID="cyclic-only" DataType="Bit" ByteOffset="5" BitOffset="0" DefaultValue="0" TextId="t-send-only-at-the-cycle-time" ValueItemTarget="values-cyclic-only"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="6" BitOffset="0" DefaultValue="0" TextId="t-can-fd-frame" ValueItemTarget="values-fd.3"/>
									<Ref ID="no-brs" DataType="Bit" ByteOffset="7" BitOffset="0" DefaultValue="0" TextId="t-no-bit-rate-switch" ValueItemTarget="values-no-brs"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-output-11-bit-8-bytes-controlled"/>
								<InfoText TextId="t-sends-one-frame-for-each-step"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="out-11-12-controlled" ModuleIdentNumber="0x0002010C">
					<ModuleInfo CategoryRef="category-outputs-11-bit-identifier" SubCategory1Ref="category-sent-by-counter">
						<Name TextId="t-output-11-bit-12-bytes-fd.2"/>
						<InfoText TextId="t-sends-one-frame-for-each-step"/>
						<OrderNumber Value="out-11-12-controlled"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="out-11-12-controlled.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-in-counter"/>
								</Input>
								<Output Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-out-counter"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-2"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-3"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-4"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-5"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-6"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-7"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-8"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-9"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-10"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-11"/>
								</Output>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="15">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned16" ByteOffset="0" DefaultValue="0" AllowedValues="0..2047" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned64" ByteOffset="2" DefaultValue="0" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="cycle" DataType="Unsigned16" ByteOffset="10" DefaultValue="0" AllowedValues="0..65535" TextId="t-cycle-time-ms" ValueItemTarget="values-cycle"/>
									<Ref ID="cyclic-only" DataType="Bit" ByteOffset="12" BitOffset="0" DefaultValue="0" TextId="t-send-only-at-the-cycle-time" ValueItemTarget="values-cyclic-only"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="13" BitOffset="0" DefaultValue="1" AllowedValues="1" Changeable="false" TextId="t-can-fd-frame" ValueItemTarget="values-fd.3"/>
									<Ref ID="no-brs" DataType="Bit" ByteOffset="14" BitOffset="0" DefaultValue="0" TextId="t-no-bit-rate-switch" ValueItemTarget="values-no-brs"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-output-11-bit-12-bytes-fd.2"/>
								<InfoText TextId="t-sends-one-frame-for-each-step"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="out-11-16-controlled" ModuleIdentNumber="0x00020110">
					<ModuleInfo CategoryRef="category-outputs-11-bit-identifier" SubCategory1Ref="category-sent-by-counter">
						<Name TextId="t-output-11-bit-16-bytes-fd.2"/>
						<InfoText TextId="t-sends-one-frame-for-each-step"/>
						<OrderNumber Value="out-11-16-controlled"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="out-11-16-controlled.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-in-counter"/>
								</Input>
								<Output Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-out-counter"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-2"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-3"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-4"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-5"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-6"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-7"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-8"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-9"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-10"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-11"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-12"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-13"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-14"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-15"/>
								</Output>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="15">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned16" ByteOffset="0" DefaultValue="0" AllowedValues="0..2047" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned64" ByteOffset="2" DefaultValue="0" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="cycle" DataType="Unsigned16" ByteOffset="10" DefaultValue="0" AllowedValues="0..65535" TextId="t-cycle-time-ms" ValueItemTarget="values-cycle"/>
									<Ref ID="cyclic-only" DataType="Bit" ByteOffset="12" BitOffset="0" DefaultValue="0" TextId="t-send-only-at-the-cycle-time" ValueItemTarget="values-cyclic-only"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="13" BitOffset="0" DefaultValue="1" AllowedValues="1" Changeable="false" TextId="t-can-fd-frame" ValueItemTarget="values-fd.3"/>
									<Ref ID="no-brs" DataType="Bit" ByteOffset="14" BitOffset="0" DefaultValue="0" TextId="t-no-bit-rate-switch" ValueItemTarget="values-no-brs"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-output-11-bit-16-bytes-fd.2"/>
								<InfoText TextId="t-sends-one-frame-for-each-step"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="out-11-20-controlled" ModuleIdentNumber="0x00020114">
					<ModuleInfo CategoryRef="category-outputs-11-bit-identifier" SubCategory1Ref="category-sent-by-counter">
						<Name TextId="t-output-11-bit-20-bytes-fd.2"/>
						<InfoText TextId="t-sends-one-frame-for-each-step"/>
						<OrderNumber Value="out-11-20-controlled"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="out-11-20-controlled.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-in-counter"/>
								</Input>
								<Output Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-out-counter"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-2"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-3"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-4"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-5"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-6"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-7"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-8"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-9"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-10"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-11"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-12"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-13"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-14"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-15"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-16"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-17"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-18"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-19"/>
								</Output>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="15">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned16" ByteOffset="0" DefaultValue="0" AllowedValues="0..2047" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned64" ByteOffset="2" DefaultValue="0" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="cycle" DataType="Unsigned16" ByteOffset="10" DefaultValue="0" AllowedValues="0..65535" TextId="t-cycle-time-ms" ValueItemTarget="values-cycle"/>
									<Ref ID="cyclic-only" DataType="Bit" ByteOffset="12" BitOffset="0" DefaultValue="0" TextId="t-send-only-at-the-cycle-time" ValueItemTarget="values-cyclic-only"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="13" BitOffset="0" DefaultValue="1" AllowedValues="1" Changeable="false" TextId="t-can-fd-frame" ValueItemTarget="values-fd.3"/>
									<Ref ID="no-brs" DataType="Bit" ByteOffset="14" BitOffset="0" DefaultValue="0" TextId="t-no-bit-rate-switch" ValueItemTarget="values-no-brs"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-output-11-bit-20-bytes-fd.2"/>
								<InfoText TextId="t-sends-one-frame-for-each-step"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="out-11-24-controlled" ModuleIdentNumber="0x00020118">
					<ModuleInfo CategoryRef="category-outputs-11-bit-identifier" SubCategory1Ref="category-sent-by-counter">
						<Name TextId="t-output-11-bit-24-bytes-fd.2"/>
						<InfoText TextId="t-sends-one-frame-for-each-step"/>
						<OrderNumber Value="out-11-24-controlled"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="out-11-24-controlled.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-in-counter"/>
								</Input>
								<Output Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-out-counter"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-2"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-3"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-4"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-5"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-6"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-7"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-8"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-9"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-10"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-11"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-12"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-13"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-14"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-15"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-16"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-17"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-18"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-19"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-20"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-21"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-22"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-23"/>
								</Output>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="15">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned16" ByteOffset="0" DefaultValue="0" AllowedValues="0..2047" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned64" ByteOffset="2" DefaultValue="0" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="cycle" DataType="Unsigned16" ByteOffset="10" DefaultValue="0" AllowedValues="0..65535" TextId="t-cycle-time-ms" ValueItemTarget="values-cycle"/>
									<Ref ID="cyclic-only" DataType="Bit" ByteOffset="12" BitOffset="0" DefaultValue="0" TextId="t-send-only-at-the-cycle-time" ValueItemTarget="values-cyclic-only"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="13" BitOffset="0" DefaultValue="1" AllowedValues="1" Changeable="false" TextId="t-can-fd-frame" ValueItemTarget="values-fd.3"/>
									<Ref ID="no-brs" DataType="Bit" ByteOffset="14" BitOffset="0" DefaultValue="0" TextId="t-no-bit-rate-switch" ValueItemTarget="values-no-brs"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-output-11-bit-24-bytes-fd.2"/>
								<InfoText TextId="t-sends-one-frame-for-each-step"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="out-11-32-controlled" ModuleIdentNumber="0x00020120">
					<ModuleInfo CategoryRef="category-outputs-11-bit-identifier" SubCategory1Ref="category-sent-by-counter">
						<Name TextId="t-output-11-bit-32-bytes-fd.2"/>
						<InfoText TextId="t-sends-one-frame-for-each-step"/>
						<OrderNumber Value="out-11-32-controlled"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="out-11-32-controlled.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-in-counter"/>
								</Input>
								<Output Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-out-counter"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-2"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-3"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-4"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-5"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-6"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-7"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-8"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-9"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-10"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-11"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-12"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-13"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-14"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-15"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-16"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-17"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-18"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-19"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-20"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-21"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-22"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-23"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-24"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-25"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-26"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-27"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-28"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-29"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-30"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-31"/>
								</Output>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="15">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned16" ByteOffset="0" DefaultValue="0" AllowedValues="0..2047" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned64" ByteOffset="2" DefaultValue="0" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="cycle" DataType="Unsigned16" ByteOffset="10" DefaultValue="0" AllowedValues="0..65535" TextId="t-cycle-time-ms" ValueItemTarget="values-cycle"/>
									<Ref ID="cyclic-only" DataType="Bit" ByteOffset="12" BitOffset="0" DefaultValue="0" TextId="t-send-only-at-the-cycle-time" ValueItemTarget="values-cyclic-only"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="13" BitOffset="0" DefaultValue="1" AllowedValues="1" Changeable="false" TextId="t-can-fd-frame" ValueItemTarget="values-fd.3"/>
									<Ref ID="no-brs" DataType="Bit" ByteOffset="14" BitOffset="0" DefaultValue="0" TextId="t-no-bit-rate-switch" ValueItemTarget="values-no-brs"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-output-11-bit-32-bytes-fd.2"/>
								<InfoText TextId="t-sends-one-frame-for-each-step"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="out-11-48-controlled" ModuleIdentNumber="0x00020130">
					<ModuleInfo CategoryRef="category-outputs-11-bit-identifier" SubCategory1Ref="category-sent-by-counter">
						<Name TextId="t-output-11-bit-48-bytes-fd.2"/>
						<InfoText TextId="t-sends-one-frame-for-each-step"/>
						<OrderNumber Value="out-11-48-controlled"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="out-11-48-controlled.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-in-counter"/>
								</Input>
								<Output Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-out-counter"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-2"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-3"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-4"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-5"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-6"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-7"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-8"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-9"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-10"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-11"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-12"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-13"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-14"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-15"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-16"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-17"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-18"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-19"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-20"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-21"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-22"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-23"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-24"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-25"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-26"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-27"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-28"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-29"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-30"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-31"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-32"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-33"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-34"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-35"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-36"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-37"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-38"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-39"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-40"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-41"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-42"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-43"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-44"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-45"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-46"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-47"/>
								</Output>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="15">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned16" ByteOffset="0" DefaultValue="0" AllowedValues="0..2047" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned64" ByteOffset="2" DefaultValue="0" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="cycle" DataType="Unsigned16" ByteOffset="10" DefaultValue="0" AllowedValues="0..65535" TextId="t-cycle-time-ms" ValueItemTarget="values-cycle"/>
									<Ref ID="cyclic-only" DataType="Bit" ByteOffset="12" BitOffset="0" DefaultValue="0" TextId="t-send-only-at-the-cycle-time" ValueItemTarget="values-cyclic-only"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="13" BitOffset="0" DefaultValue="1" AllowedValues="1" Changeable="false" TextId="t-can-fd-frame" ValueItemTarget="values-fd.3"/>
									<Ref ID="no-brs" DataType="Bit" ByteOffset="14" BitOffset="0" DefaultValue="0" TextId="t-no-bit-rate-switch" ValueItemTarget="values-no-brs"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-output-11-bit-48-bytes-fd.2"/>
								<InfoText TextId="t-sends-one-frame-for-each-step"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="out-11-64-controlled" ModuleIdentNumber="0x00020140">
					<ModuleInfo CategoryRef="category-outputs-11-bit-identifier" SubCategory1Ref="category-sent-by-counter">
						<Name TextId="t-output-11-bit-64-bytes-fd.2"/>
						<InfoText TextId="t-sends-one-frame-for-each-step"/>
						<OrderNumber Value="out-11-64-controlled"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="out-11-64-controlled.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-in-counter"/>
								</Input>
								<Output Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-out-counter"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-2"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-3"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-4"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-5"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-6"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-7"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-8"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-9"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-10"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-11"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-12"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-13"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-14"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-15"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-16"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-17"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-18"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-19"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-20"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-21"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-22"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-23"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-24"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-25"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-26"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-27"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-28"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-29"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-30"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-31"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-32"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-33"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-34"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-35"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-36"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-37"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-38"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-39"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-40"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-41"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-42"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-43"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-44"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-45"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-46"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-47"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-48"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-49"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-50"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-51"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-52"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-53"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-54"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-55"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-56"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-57"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-58"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-59"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-60"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-61"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-62"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-63"/>
								</Output>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="15">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned16" ByteOffset="0" DefaultValue="0" AllowedValues="0..2047" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned64" ByteOffset="2" DefaultValue="0" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="cycle" DataType="Unsigned16" ByteOffset="10" DefaultValue="0" AllowedValues="0..65535" TextId="t-cycle-time-ms" ValueItemTarget="values-cycle"/>
									<Ref ID="cyclic-only" DataType="Bit" ByteOffset="12" BitOffset="0" DefaultValue="0" TextId="t-send-only-at-the-cycle-time" ValueItemTarget="values-cyclic-only"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="13" BitOffset="0" DefaultValue="1" AllowedValues="1" Changeable="false" TextId="t-can-fd-frame" ValueItemTarget="values-fd.3"/>
									<Ref ID="no-brs" DataType="Bit" ByteOffset="14" BitOffset="0" DefaultValue="0" TextId="t-no-bit-rate-switch" ValueItemTarget="values-no-brs"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-output-11-bit-64-bytes-fd.2"/>
								<InfoText TextId="t-sends-one-frame-for-each-step"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="out-29-1-controlled" ModuleIdentNumber="0x00028101">
					<ModuleInfo CategoryRef="category-outputs-29-bit-identifier" SubCategory1Ref="category-sent-by-counter">
						<Name TextId="t-output-29-bit-1-byte-controlled"/>
						<InfoText TextId="t-sends-one-frame-for-each-step"/>
						<OrderNumber Value="out-29-1-controlled"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="out-29-1-controlled.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-in-counter"/>
								</Input>
								<Output Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-out-counter"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
								</Output>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="10">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned32" ByteOffset="0" DefaultValue="0" AllowedValues="0..536870911" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned8" ByteOffset="4" DefaultValue="0" AllowedValues="0..255" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="cycle" DataType="Unsigned16" ByteOffset="5" DefaultValue="0" AllowedValues="0..65535" TextId="t-cycle-time-ms" ValueItemTarget="values-cycle"/>
									<Ref ID="cyclic-only" DataType="Bit" ByteOffset="7" BitOffset="0" DefaultValue="0" TextId="t-send-only-at-the-cycle-time" ValueItemTarget="values-cyclic-only"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="8" BitOffset="0" DefaultValue="0" TextId="t-can-fd-frame" ValueItemTarget="values-fd.3"/>
									<Ref ID="no-brs" DataType="Bit" ByteOffset="9" BitOffset="0" DefaultValue="0" TextId="t-no-bit-rate-switch" ValueItemTarget="values-no-brs"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-output-29-bit-1-byte-controlled"/>
								<InfoText TextId="t-sends-one-frame-for-each-step"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="out-29-2-controlled" ModuleIdentNumber="0x00028102">
					<ModuleInfo CategoryRef="category-outputs-29-bit-identifier" SubCategory1Ref="category-sent-by-counter">
						<Name TextId="t-output-29-bit-2-bytes-controlled"/>
						<InfoText TextId="t-sends-one-frame-for-each-step"/>
						<OrderNumber Value="out-29-2-controlled"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="out-29-2-controlled.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-in-counter"/>
								</Input>
								<Output Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-out-counter"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
								</Output>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="10">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned32" ByteOffset="0" DefaultValue="0" AllowedValues="0..536870911" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned8" ByteOffset="4" DefaultValue="0" AllowedValues="0..255" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="cycle" DataType="Unsigned16" ByteOffset="5" DefaultValue="0" AllowedValues="0..65535" TextId="t-cycle-time-ms" ValueItemTarget="values-cycle"/>
									<Ref ID="cyclic-only" DataType="Bit" ByteOffset="7" BitOffset="0" DefaultValue="0" TextId="t-send-only-at-the-cycle-time" ValueItemTarget="values-cyclic-only"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="8" BitOffset="0" DefaultValue="0" TextId="t-can-fd-frame" ValueItemTarget="values-fd.3"/>
									<Ref ID="no-brs" DataType="Bit" ByteOffset="9" BitOffset="0" DefaultValue="0" TextId="t-no-bit-rate-switch" ValueItemTarget="values-no-brs"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-output-29-bit-2-bytes-controlled"/>
								<InfoText TextId="t-sends-one-frame-for-each-step"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="out-29-3-controlled" ModuleIdentNumber="0x00028103">
					<ModuleInfo CategoryRef="category-outputs-29-bit-identifier" SubCategory1Ref="category-sent-by-counter">
						<Name TextId="t-output-29-bit-3-bytes-controlled"/>
						<InfoText TextId="t-sends-one-frame-for-each-step"/>
						<OrderNumber Value="out-29-3-controlled"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="out-29-3-controlled.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-in-counter"/>
								</Input>
								<Output Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-out-counter"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-2"/>
								</Output>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="10">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned32" ByteOffset="0" DefaultValue="0" AllowedValues="0..536870911" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned8" ByteOffset="4" DefaultValue="0" AllowedValues="0..255" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="cycle" DataType="Unsigned16" ByteOffset="5" DefaultValue="0" AllowedValues="0..65535" TextId="t-cycle-time-ms" ValueItemTarget="values-cycle"/>
									<Ref ID="cyclic-only" DataType="Bit" ByteOffset="7" BitOffset="0" DefaultValue="0" TextId="t-send-only-at-the-cycle-time" ValueItemTarget="values-cyclic-only"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="8" BitOffset="0" DefaultValue="0" TextId="t-can-fd-frame" ValueItemTarget="values-fd.3"/>
									<Ref ID="no-brs" DataType="Bit" ByteOffset="9" BitOffset="0" DefaultValue="0" TextId="t-no-bit-rate-switch" ValueItemTarget="values-no-brs"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-output-29-bit-3-bytes-controlled"/>
								<InfoText TextId="t-sends-one-frame-for-each-step"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="out-29-4-controlled" ModuleIdentNumber="0x00028104">
					<ModuleInfo CategoryRef="category-outputs-29-bit-identifier" SubCategory1Ref="category-sent-by-counter">
						<Name TextId="t-output-29-bit-4-bytes-controlled"/>
						<InfoText TextId="t-sends-one-frame-for-each-step"/>
						<OrderNumber Value="out-29-4-controlled"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="out-29-4-controlled.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-in-counter"/>
								</Input>
								<Output Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-out-counter"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-2"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-3"/>
								</Output>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="10">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned32" ByteOffset="0" DefaultValue="0" AllowedValues="0..536870911" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned8" ByteOffset="4" DefaultValue="0" AllowedValues="0..255" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="cycle" DataType="Unsigned16" ByteOffset="5" DefaultValue="0" AllowedValues="0..65535" TextId="t-cycle-time-ms" ValueItemTarget="values-cycle"/>
									<Ref ID="cyclic-only" DataType="Bit" ByteOffset="7" BitOffset="0" DefaultValue="0" TextId="t-send-only-at-the-cycle-time" ValueItemTarget="values-cyclic-only"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="8" BitOffset="0" DefaultValue="0" TextId="t-can-fd-frame" ValueItemTarget="values-fd.3"/>
									<Ref ID="no-brs" DataType="Bit" ByteOffset="9" BitOffset="0" DefaultValue="0" TextId="t-no-bit-rate-switch" ValueItemTarget="values-no-brs"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-output-29-bit-4-bytes-controlled"/>
								<InfoText TextId="t-sends-one-frame-for-each-step"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="out-29-5-controlled" ModuleIdentNumber="0x00028105">
					<ModuleInfo CategoryRef="category-outputs-29-bit-identifier" SubCategory1Ref="category-sent-by-counter">
						<Name TextId="t-output-29-bit-5-bytes-controlled"/>
						<InfoText TextId="t-sends-one-frame-for-each-step"/>
						<OrderNumber Value="out-29-5-controlled"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="out-29-5-controlled.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-in-counter"/>
								</Input>
								<Output Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-out-counter"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-2"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-3"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-4"/>
								</Output>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="10">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned32" ByteOffset="0" DefaultValue="0" AllowedValues="0..536870911" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned8" ByteOffset="4" DefaultValue="0" AllowedValues="0..255" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="cycle" DataType="Unsigned16" ByteOffset="5" DefaultValue="0" AllowedValues="0..65535" TextId="t-cycle-time-ms" ValueItemTarget="values-cycle"/>
									<Ref ID="cyclic-only" DataType="Bit" ByteOffset="7" BitOffset="0" DefaultValue="0" TextId="t-send-only-at-the-cycle-time" ValueItemTarget="values-cyclic-only"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="8" BitOffset="0" DefaultValue="0" TextId="t-can-fd-frame" ValueItemTarget="values-fd.3"/>
									<Ref ID="no-brs" DataType="Bit" ByteOffset="9" BitOffset="0" DefaultValue="0" TextId="t-no-bit-rate-switch" ValueItemTarget="values-no-brs"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-output-29-bit-5-bytes-controlled"/>
								<InfoText TextId="t-sends-one-frame-for-each-step"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="out-29-6-controlled" ModuleIdentNumber="0x00028106">
					<ModuleInfo CategoryRef="category-outputs-29-bit-identifier" SubCategory1Ref="category-sent-by-counter">
						<Name TextId="t-output-29-bit-6-bytes-controlled"/>
						<InfoText TextId="t-sends-one-frame-for-each-step"/>
						<OrderNumber Value="out-29-6-controlled"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="out-29-6-controlled.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-in-counter"/>
								</Input>
								<Output Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-out-counter"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-2"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-3"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-4"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-5"/>
								</Output>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="10">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned32" ByteOffset="0" DefaultValue="0" AllowedValues="0..536870911" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned8" ByteOffset="4" DefaultValue="0" AllowedValues="0..255" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="cycle" DataType="Unsigned16" ByteOffset="5" DefaultValue="0" AllowedValues="0..65535" TextId="t-cycle-time-ms" ValueItemTarget="values-cycle"/>
									<Ref ID="cyclic-only" DataType="Bit" ByteOffset="7" BitOffset="0" DefaultValue="0" TextId="t-send-only-at-the-cycle-time" ValueItemTarget="values-cyclic-only"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="8" BitOffset="0" DefaultValue="0" TextId="t-can-fd-frame" ValueItemTarget="values-fd.3"/>
									<Ref ID="no-brs" DataType="Bit" ByteOffset="9" BitOffset="0" DefaultValue="0" TextId="t-no-bit-rate-switch" ValueItemTarget="values-no-brs"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-output-29-bit-6-bytes-controlled"/>
								<InfoText TextId="t-sends-one-frame-for-each-step"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="out-29-7-controlled" ModuleIdentNumber="0x00028107">
					<ModuleInfo CategoryRef="category-outputs-29-bit-identifier" SubCategory1Ref="category-sent-by-counter">
						<Name TextId="t-output-29-bit-7-bytes-controlled"/>
						<InfoText TextId="t-sends-one-frame-for-each-step"/>
						<OrderNumber Value="out-29-7-controlled"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="out-29-7-controlled.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-in-counter"/>
								</Input>
								<Output Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-out-counter"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-2"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-3"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-4"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-5"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-6"/>
								</Output>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="10">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned32" ByteOffset="0" DefaultValue="0" AllowedValues="0..536870911" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned8" ByteOffset="4" DefaultValue="0" AllowedValues="0..255" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="cycle" DataType="Unsigned16" ByteOffset="5" DefaultValue="0" AllowedValues="0..65535" TextId="t-cycle-time-ms" ValueItemTarget="values-cycle"/>
									<Ref ID="cyclic-only" DataType="Bit" ByteOffset="7" BitOffset="0" DefaultValue="0" TextId="t-send-only-at-the-cycle-time" ValueItemTarget="values-cyclic-only"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="8" BitOffset="0" DefaultValue="0" TextId="t-can-fd-frame" ValueItemTarget="values-fd.3"/>
									<Ref ID="no-brs" DataType="Bit" ByteOffset="9" BitOffset="0" DefaultValue="0" TextId="t-no-bit-rate-switch" ValueItemTarget="values-no-brs"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-output-29-bit-7-bytes-controlled"/>
								<InfoText TextId="t-sends-one-frame-for-each-step"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="out-29-8-controlled" ModuleIdentNumber="0x00028108">
					<ModuleInfo CategoryRef="category-outputs-29-bit-identifier" SubCategory1Ref="category-sent-by-counter">
						<Name TextId="t-output-29-bit-8-bytes-controlled"/>
						<InfoText TextId="t-sends-one-frame-for-each-step"/>
						<OrderNumber Value="out-29-8-controlled"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="out-29-8-controlled.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-in-counter"/>
								</Input>
								<Output Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-out-counter"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-2"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-3"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-4"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-5"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-6"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-7"/>
								</Output>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="10">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned32" ByteOffset="0" DefaultValue="0" AllowedValues="0..536870911" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned8" ByteOffset="4" DefaultValue="0" AllowedValues="0..255" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="cycle" DataType="Unsigned16" ByteOffset="5" DefaultValue="0" AllowedValues="0..65535" TextId="t-cycle-time-ms" ValueItemTarget="values-cycle"/>
									<Ref ID="cyclic-only" DataType="Bit" ByteOffset="7" BitOffset="0" DefaultValue="0" TextId="t-send-only-at-the-cycle-time" ValueItemTarget="values-cyclic-only"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="8" BitOffset="0" DefaultValue="0" TextId="t-can-fd-frame" ValueItemTarget="values-fd.3"/>
									<Ref ID="no-brs" DataType="Bit" ByteOffset="9" BitOffset="0" DefaultValue="0" TextId="t-no-bit-rate-switch" ValueItemTarget="values-no-brs"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-output-29-bit-8-bytes-controlled"/>
								<InfoText TextId="t-sends-one-frame-for-each-step"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="out-29-12-controlled" ModuleIdentNumber="0x0002810C">
					<ModuleInfo CategoryRef="category-outputs-29-bit-identifier" SubCategory1Ref="category-sent-by-counter">
						<Name TextId="t-output-29-bit-12-bytes-fd.2"/>
						<InfoText TextId="t-sends-one-frame-for-each-step"/>
						<OrderNumber Value="out-29-12-controlled"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="out-29-12-controlled.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-in-counter"/>
								</Input>
								<Output Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-out-counter"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-2"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-3"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-4"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-5"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-6"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-7"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-8"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-9"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-10"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-11"/>
								</Output>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="17">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned32" ByteOffset="0" DefaultValue="0" AllowedValues="0..536870911" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned64" ByteOffset="4" DefaultValue="0" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="cycle" DataType="Unsigned16" ByteOffset="12" DefaultValue="0" AllowedValues="0..65535" TextId="t-cycle-time-ms" ValueItemTarget="values-cycle"/>
									<Ref ID="cyclic-only" DataType="Bit" ByteOffset="14" BitOffset="0" DefaultValue="0" TextId="t-send-only-at-the-cycle-time" ValueItemTarget="values-cyclic-only"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="15" BitOffset="0" DefaultValue="1" AllowedValues="1" Changeable="false" TextId="t-can-fd-frame" ValueItemTarget="values-fd.3"/>
									<Ref ID="no-brs" DataType="Bit" ByteOffset="16" BitOffset="0" DefaultValue="0" TextId="t-no-bit-rate-switch" ValueItemTarget="values-no-brs"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-output-29-bit-12-bytes-fd.2"/>
								<InfoText TextId="t-sends-one-frame-for-each-step"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="out-29-16-controlled" ModuleIdentNumber="0x00028110">
					<ModuleInfo CategoryRef="category-outputs-29-bit-identifier" SubCategory1Ref="category-sent-by-counter">
						<Name TextId="t-output-29-bit-16-bytes-fd.2"/>
						<InfoText TextId="t-sends-one-frame-for-each-step"/>
						<OrderNumber Value="out-29-16-controlled"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="out-29-16-controlled.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-in-counter"/>
								</Input>
								<Output Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-out-counter"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-2"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-3"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-4"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-5"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-6"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-7"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-8"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-9"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-10"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-11"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-12"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-13"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-14"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-15"/>
								</Output>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="17">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned32" ByteOffset="0" DefaultValue="0" AllowedValues="0..536870911" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned64" ByteOffset="4" DefaultValue="0" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="cycle" DataType="Unsigned16" ByteOffset="12" DefaultValue="0" AllowedValues="0..65535" TextId="t-cycle-time-ms" ValueItemTarget="values-cycle"/>
									<Ref ID="cyclic-only" DataType="Bit" ByteOffset="14" BitOffset="0" DefaultValue="0" TextId="t-send-only-at-the-cycle-time" ValueItemTarget="values-cyclic-only"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="15" BitOffset="0" DefaultValue="1" AllowedValues="1" Changeable="false" TextId="t-can-fd-frame" ValueItemTarget="values-fd.3"/>
									<Ref ID="no-brs" DataType="Bit" ByteOffset="16" BitOffset="0" DefaultValue="0" TextId="t-no-bit-rate-switch" ValueItemTarget="values-no-brs"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-output-29-bit-16-bytes-fd.2"/>
								<InfoText TextId="t-sends-one-frame-for-each-step"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="out-29-20-controlled" ModuleIdentNumber="0x00028114">
					<ModuleInfo CategoryRef="category-outputs-29-bit-identifier" SubCategory1Ref="category-sent-by-counter">
						<Name TextId="t-output-29-bit-20-bytes-fd.2"/>
						<InfoText TextId="t-sends-one-frame-for-each-step"/>
						<OrderNumber Value="out-29-20-controlled"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="out-29-20-controlled.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-in-counter"/>
								</Input>
								<Output Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-out-counter"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-2"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-3"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-4"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-5"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-6"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-7"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-8"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-9"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-10"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-11"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-12"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-13"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-14"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-15"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-16"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-17"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-18"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-19"/>
								</Output>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="17">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned32" ByteOffset="0" DefaultValue="0" AllowedValues="0..536870911" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned64" ByteOffset="4" DefaultValue="0" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="cycle" DataType="Unsigned16" ByteOffset="12" DefaultValue="0" AllowedValues="0..65535" TextId="t-cycle-time-ms" ValueItemTarget="values-cycle"/>
									<Ref ID="cyclic-only" DataType="Bit" ByteOffset="14" BitOffset="0" DefaultValue="0" TextId="t-send-only-at-the-cycle-time" ValueItemTarget="values-cyclic-only"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="15" BitOffset="0" DefaultValue="1" AllowedValues="1" Changeable="false" TextId="t-can-fd-frame" ValueItemTarget="values-fd.3"/>
									<Ref ID="no-brs" DataType="Bit" ByteOffset="16" BitOffset="0" DefaultValue="0" TextId="t-no-bit-rate-switch" ValueItemTarget="values-no-brs"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-output-29-bit-20-bytes-fd.2"/>
								<InfoText TextId="t-sends-one-frame-for-each-step"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="out-29-24-controlled" ModuleIdentNumber="0x00028118">
					<ModuleInfo CategoryRef="category-outputs-29-bit-identifier" SubCategory1Ref="category-sent-by-counter">
						<Name TextId="t-output-29-bit-24-bytes-fd.2"/>
						<InfoText TextId="t-sends-one-frame-for-each-step"/>
						<OrderNumber Value="out-29-24-controlled"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="out-29-24-controlled.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-in-counter"/>
								</Input>
								<Output Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-out-counter"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-2"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-3"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-4"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-5"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-6"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-7"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-8"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-9"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-10"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-11"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-12"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-13"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-14"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-15"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-16"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-17"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-18"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-19"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-20"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-21"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-22"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-23"/>
								</Output>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="17">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned32" ByteOffset="0" DefaultValue="0" AllowedValues="0..536870911" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned64" ByteOffset="4" DefaultValue="0" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="cycle" DataType="Unsigned16" ByteOffset="12" DefaultValue="0" AllowedValues="0..65535" TextId="t-cycle-time-ms" ValueItemTarget="values-cycle"/>
									<Ref ID="cyclic-only" DataType="Bit" ByteOffset="14" BitOffset="0" DefaultValue="0" TextId="t-send-only-at-the-cycle-time" ValueItemTarget="values-cyclic-only"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="15" BitOffset="0" DefaultValue="1" AllowedValues="1" Changeable="false" TextId="t-can-fd-frame" ValueItemTarget="values-fd.3"/>
									<Ref ID="no-brs" DataType="Bit" ByteOffset="16" BitOffset="0" DefaultValue="0" TextId="t-no-bit-rate-switch" ValueItemTarget="values-no-brs"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-output-29-bit-24-bytes-fd.2"/>
								<InfoText TextId="t-sends-one-frame-for-each-step"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="out-29-32-controlled" ModuleIdentNumber="0x00028120">
					<ModuleInfo CategoryRef="category-outputs-29-bit-identifier" SubCategory1Ref="category-sent-by-counter">
						<Name TextId="t-output-29-bit-32-bytes-fd.2"/>
						<InfoText TextId="t-sends-one-frame-for-each-step"/>
						<OrderNumber Value="out-29-32-controlled"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="out-29-32-controlled.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-in-counter"/>
								</Input>
								<Output Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-out-counter"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-2"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-3"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-4"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-5"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-6"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-7"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-8"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-9"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-10"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-11"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-12"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-13"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-14"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-15"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-16"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-17"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-18"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-19"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-20"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-21"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-22"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-23"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-24"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-25"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-26"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-27"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-28"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-29"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-30"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-31"/>
								</Output>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="17">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned32" ByteOffset="0" DefaultValue="0" AllowedValues="0..536870911" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned64" ByteOffset="4" DefaultValue="0" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="cycle" DataType="Unsigned16" ByteOffset="12" DefaultValue="0" AllowedValues="0..65535" TextId="t-cycle-time-ms" ValueItemTarget="values-cycle"/>
									<Ref ID="cyclic-only" DataType="Bit" ByteOffset="14" BitOffset="0" DefaultValue="0" TextId="t-send-only-at-the-cycle-time" ValueItemTarget="values-cyclic-only"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="15" BitOffset="0" DefaultValue="1" AllowedValues="1" Changeable="false" TextId="t-can-fd-frame" ValueItemTarget="values-fd.3"/>
									<Ref ID="no-brs" DataType="Bit" ByteOffset="16" BitOffset="0" DefaultValue="0" TextId="t-no-bit-rate-switch" ValueItemTarget="values-no-brs"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-output-29-bit-32-bytes-fd.2"/>
								<InfoText TextId="t-sends-one-frame-for-each-step"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="out-29-48-controlled" ModuleIdentNumber="0x00028130">
					<ModuleInfo CategoryRef="category-outputs-29-bit-identifier" SubCategory1Ref="category-sent-by-counter">
						<Name TextId="t-output-29-bit-48-bytes-fd.2"/>
						<InfoText TextId="t-sends-one-frame-for-each-step"/>
						<OrderNumber Value="out-29-48-controlled"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="out-29-48-controlled.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-in-counter"/>
								</Input>
								<Output Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-out-counter"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-2"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-3"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-4"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-5"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-6"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-7"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-8"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-9"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-10"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-11"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-12"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-13"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-14"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-15"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-16"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-17"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-18"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-19"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-20"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-21"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-22"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-23"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-24"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-25"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-26"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-27"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-28"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-29"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-30"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-31"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-32"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-33"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-34"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-35"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-36"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-37"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-38"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-39"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-40"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-41"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-42"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-43"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-44"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-45"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-46"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-47"/>
								</Output>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="17">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned32" ByteOffset="0" DefaultValue="0" AllowedValues="0..536870911" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned64" ByteOffset="4" DefaultValue="0" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="cycle" DataType="Unsigned16" ByteOffset="12" DefaultValue="0" AllowedValues="0..65535" TextId="t-cycle-time-ms" ValueItemTarget="values-cycle"/>
									<Ref ID="cyclic-only" DataType="Bit" ByteOffset="14" BitOffset="0" DefaultValue="0" TextId="t-send-only-at-the-cycle-time" ValueItemTarget="values-cyclic-only"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="15" BitOffset="0" DefaultValue="1" AllowedValues="1" Changeable="false" TextId="t-can-fd-frame" ValueItemTarget="values-fd.3"/>
									<Ref ID="no-brs" DataType="Bit" ByteOffset="16" BitOffset="0" DefaultValue="0" TextId="t-no-bit-rate-switch" ValueItemTarget="values-no-brs"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-output-29-bit-48-bytes-fd.2"/>
								<InfoText TextId="t-sends-one-frame-for-each-step"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="out-29-64-controlled" ModuleIdentNumber="0x00028140">
					<ModuleInfo CategoryRef="category-outputs-29-bit-identifier" SubCategory1Ref="category-sent-by-counter">
						<Name TextId="t-output-29-bit-64-bytes-fd.2"/>
						<InfoText TextId="t-sends-one-frame-for-each-step"/>
						<OrderNumber Value="out-29-64-controlled"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="out-29-64-controlled.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-in-counter"/>
								</Input>
								<Output Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-out-counter"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-2"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-3"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-4"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-5"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-6"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-7"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-8"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-9"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-10"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-11"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-12"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-13"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-14"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-15"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-16"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-17"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-18"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-19"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-20"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-21"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-22"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-23"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-24"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-25"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-26"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-27"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-28"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-29"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-30"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-31"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-32"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-33"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-34"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-35"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-36"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-37"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-38"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-39"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-40"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-41"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-42"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-43"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-44"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-45"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-46"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-47"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-48"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-49"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-50"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-51"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-52"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-53"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-54"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-55"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-56"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-57"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-58"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-59"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-60"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-61"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-62"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-63"/>
								</Output>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="17">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned32" ByteOffset="0" DefaultValue="0" AllowedValues="0..536870911" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="format" DataType="Unsigned64" ByteOffset="4" DefaultValue="0" TextId="t-format-byte-swapping" ValueItemTarget="values-format"/>
									<Ref ID="cycle" DataType="Unsigned16" ByteOffset="12" DefaultValue="0" AllowedValues="0..65535" TextId="t-cycle-time-ms" ValueItemTarget="values-cycle"/>
									<Ref ID="cyclic-only" DataType="Bit" ByteOffset="14" BitOffset="0" DefaultValue="0" TextId="t-send-only-at-the-cycle-time" ValueItemTarget="values-cyclic-only"/>
									<Ref ID="fd" DataType="Bit" ByteOffset="15" BitOffset="0" DefaultValue="1" AllowedValues="1" Changeable="false" TextId="t-can-fd-frame" ValueItemTarget="values-fd.3"/>
									<Ref ID="no-brs" DataType="Bit" ByteOffset="16" BitOffset="0" DefaultValue="0" TextId="t-no-bit-rate-switch" ValueItemTarget="values-no-brs"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-output-29-bit-64-bytes-fd.2"/>
								<InfoText TextId="t-sends-one-frame-for-each-step"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="static-11" ModuleIdentNumber="0x00030008">
					<ModuleInfo CategoryRef="category-static-frames">
						<Name TextId="t-static-frame-11-bit"/>
						<InfoText TextId="t-sends-a-fixed-frame-when-the"/>
						<OrderNumber Value="static-11"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="static-11.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData/>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="16">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned16" ByteOffset="0" DefaultValue="0" AllowedValues="0..2047" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="dlc-flags" DataType="Unsigned8" ByteOffset="2" DefaultValue="0" AllowedValues="0..255" TextId="t-dlc-and-flags" ValueItemTarget="values-dlc-flags"/>
									<Ref ID="byte-0" DataType="Unsigned8" ByteOffset="3" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-0" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-1" DataType="Unsigned8" ByteOffset="4" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-1" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-2" DataType="Unsigned8" ByteOffset="5" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-2" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-3" DataType="Unsigned8" ByteOffset="6" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-3" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-4" DataType="Unsigned8" ByteOffset="7" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-4" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-5" DataType="Unsigned8" ByteOffset="8" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-5" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-6" DataType="Unsigned8" ByteOffset="9" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-6" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-7" DataType="Unsigned8" ByteOffset="10" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-7" ValueItemTarget="values-can-id"/>
									<Ref ID="on-run" DataType="Bit" ByteOffset="11" BitOffset="0" DefaultValue="0" TextId="t-send-on-run" ValueItemTarget="values-on-run"/>
									<Ref ID="on-stop" DataType="Bit" ByteOffset="12" BitOffset="0" DefaultValue="0" TextId="t-send-on-stop" ValueItemTarget="values-on-stop"/>
									<Ref ID="on-disconnect" DataType="Bit" ByteOffset="13" BitOffset="0" DefaultValue="0" TextId="t-send-on-disconnect" ValueItemTarget="values-on-disconnect"/>
									<Ref ID="cycle" DataType="Unsigned16" ByteOffset="14" DefaultValue="0" AllowedValues="0..65535" TextId="t-cycle-time-ms" ValueItemTarget="values-cycle"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-static-frame-11-bit"/>
								<InfoText TextId="t-sends-a-fixed-frame-when-the"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="static-11-fd" ModuleIdentNumber="0x00030040">
					<ModuleInfo CategoryRef="category-static-frames">
						<Name TextId="t-static-frame-11-bit-fd"/>
						<InfoText TextId="t-sends-a-fixed-frame-when-the"/>
						<OrderNumber Value="static-11-fd"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="static-11-fd.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData/>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="72">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned16" ByteOffset="0" DefaultValue="0" AllowedValues="0..2047" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="dlc-flags" DataType="Unsigned8" ByteOffset="2" DefaultValue="0" AllowedValues="0..255" TextId="t-dlc-and-flags" ValueItemTarget="values-dlc-flags"/>
									<Ref ID="byte-0" DataType="Unsigned8" ByteOffset="3" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-0" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-1" DataType="Unsigned8" ByteOffset="4" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-1" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-2" DataType="Unsigned8" ByteOffset="5" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-2" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-3" DataType="Unsigned8" ByteOffset="6" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-3" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-4" DataType="Unsigned8" ByteOffset="7" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-4" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-5" DataType="Unsigned8" ByteOffset="8" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-5" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-6" DataType="Unsigned8" ByteOffset="9" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-6" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-7" DataType="Unsigned8" ByteOffset="10" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-7" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-8" DataType="Unsigned8" ByteOffset="11" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-8" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-9" DataType="Unsigned8" ByteOffset="12" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-9" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-10" DataType="Unsigned8" ByteOffset="13" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-10" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-11" DataType="Unsigned8" ByteOffset="14" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-11" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-12" DataType="Unsigned8" ByteOffset="15" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-12" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-13" DataType="Unsigned8" ByteOffset="16" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-13" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-14" DataType="Unsigned8" ByteOffset="17" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-14" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-15" DataType="Unsigned8" ByteOffset="18" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-15" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-16" DataType="Unsigned8" ByteOffset="19" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-16" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-17" DataType="Unsigned8" ByteOffset="20" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-17" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-18" DataType="Unsigned8" ByteOffset="21" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-18" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-19" DataType="Unsigned8" ByteOffset="22" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-19" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-20" DataType="Unsigned8" ByteOffset="23" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-20" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-21" DataType="Unsigned8" ByteOffset="24" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-21" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-22" DataType="Unsigned8" ByteOffset="25" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-22" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-23" DataType="Unsigned8" ByteOffset="26" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-23" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-24" DataType="Unsigned8" ByteOffset="27" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-24" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-25" DataType="Unsigned8" ByteOffset="28" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-25" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-26" DataType="Unsigned8" ByteOffset="29" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-26" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-27" DataType="Unsigned8" ByteOffset="30" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-27" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-28" DataType="Unsigned8" ByteOffset="31" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-28" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-29" DataType="Unsigned8" ByteOffset="32" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-29" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-30" DataType="Unsigned8" ByteOffset="33" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-30" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-31" DataType="Unsigned8" ByteOffset="34" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-31" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-32" DataType="Unsigned8" ByteOffset="35" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-32" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-33" DataType="Unsigned8" ByteOffset="36" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-33" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-34" DataType="Unsigned8" ByteOffset="37" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-34" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-35" DataType="Unsigned8" ByteOffset="38" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-35" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-36" DataType="Unsigned8" ByteOffset="39" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-36" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-37" DataType="Unsigned8" ByteOffset="40" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-37" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-38" DataType="Unsigned8" ByteOffset="41" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-38" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-39" DataType="Unsigned8" ByteOffset="42" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-39" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-40" DataType="Unsigned8" ByteOffset="43" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-40" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-41" DataType="Unsigned8" ByteOffset="44" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-41" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-42" DataType="Unsigned8" ByteOffset="45" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-42" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-43" DataType="Unsigned8" ByteOffset="46" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-43" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-44" DataType="Unsigned8" ByteOffset="47" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-44" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-45" DataType="Unsigned8" ByteOffset="48" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-45" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-46" DataType="Unsigned8" ByteOffset="49" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-46" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-47" DataType="Unsigned8" ByteOffset="50" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-47" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-48" DataType="Unsigned8" ByteOffset="51" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-48" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-49" DataType="Unsigned8" ByteOffset="52" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-49" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-50" DataType="Unsigned8" ByteOffset="53" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-50" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-51" DataType="Unsigned8" ByteOffset="54" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-51" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-52" DataType="Unsigned8" ByteOffset="55" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-52" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-53" DataType="Unsigned8" ByteOffset="56" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-53" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-54" DataType="Unsigned8" ByteOffset="57" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-54" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-55" DataType="Unsigned8" ByteOffset="58" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-55" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-56" DataType="Unsigned8" ByteOffset="59" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-56" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-57" DataType="Unsigned8" ByteOffset="60" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-57" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-58" DataType="Unsigned8" ByteOffset="61" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-58" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-59" DataType="Unsigned8" ByteOffset="62" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-59" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-60" DataType="Unsigned8" ByteOffset="63" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-60" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-61" DataType="Unsigned8" ByteOffset="64" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-61" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-62" DataType="Unsigned8" ByteOffset="65" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-62" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-63" DataType="Unsigned8" ByteOffset="66" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-63" ValueItemTarget="values-can-id"/>
									<Ref ID="on-run" DataType="Bit" ByteOffset="67" BitOffset="0" DefaultValue="0" TextId="t-send-on-run" ValueItemTarget="values-on-run"/>
									<Ref ID="on-stop" DataType="Bit" ByteOffset="68" BitOffset="0" DefaultValue="0" TextId="t-send-on-stop" ValueItemTarget="values-on-stop"/>
									<Ref ID="on-disconnect" DataType="Bit" ByteOffset="69" BitOffset="0" DefaultValue="0" TextId="t-send-on-disconnect" ValueItemTarget="values-on-disconnect"/>
									<Ref ID="cycle" DataType="Unsigned16" ByteOffset="70" DefaultValue="0" AllowedValues="0..65535" TextId="t-cycle-time-ms" ValueItemTarget="values-cycle"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-static-frame-11-bit-fd"/>
								<InfoText TextId="t-sends-a-fixed-frame-when-the"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="static-29" ModuleIdentNumber="0x00038008">
					<ModuleInfo CategoryRef="category-static-frames">
						<Name TextId="t-static-frame-29-bit"/>
						<InfoText TextId="t-sends-a-fixed-frame-when-the"/>
						<OrderNumber Value="static-29"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="static-29.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData/>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="18">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned32" ByteOffset="0" DefaultValue="0" AllowedValues="0..536870911" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="dlc-flags" DataType="Unsigned8" ByteOffset="4" DefaultValue="0" AllowedValues="0..255" TextId="t-dlc-and-flags" ValueItemTarget="values-dlc-flags"/>
									<Ref ID="byte-0" DataType="Unsigned8" ByteOffset="5" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-0" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-1" DataType="Unsigned8" ByteOffset="6" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-1" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-2" DataType="Unsigned8" ByteOffset="7" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-2" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-3" DataType="Unsigned8" ByteOffset="8" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-3" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-4" DataType="Unsigned8" ByteOffset="9" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-4" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-5" DataType="Unsigned8" ByteOffset="10" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-5" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-6" DataType="Unsigned8" ByteOffset="11" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-6" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-7" DataType="Unsigned8" ByteOffset="12" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-7" ValueItemTarget="values-can-id"/>
									<Ref ID="on-run" DataType="Bit" ByteOffset="13" BitOffset="0" DefaultValue="0" TextId="t-send-on-run" ValueItemTarget="values-on-run"/>
									<Ref ID="on-stop" DataType="Bit" ByteOffset="14" BitOffset="0" DefaultValue="0" TextId="t-send-on-stop" ValueItemTarget="values-on-stop"/>
									<Ref ID="on-disconnect" DataType="Bit" ByteOffset="15" BitOffset="0" DefaultValue="0" TextId="t-send-on-disconnect" ValueItemTarget="values-on-disconnect"/>
									<Ref ID="cycle" DataType="Unsigned16" ByteOffset="16" DefaultValue="0" AllowedValues="0..65535" TextId="t-cycle-time-ms" ValueItemTarget="values-cycle"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-static-frame-29-bit"/>
								<InfoText TextId="t-sends-a-fixed-frame-when-the"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="static-29-fd" ModuleIdentNumber="0x00038040">
					<ModuleInfo CategoryRef="category-static-frames">
						<Name TextId="t-static-frame-29-bit-fd"/>
						<InfoText TextId="t-sends-a-fixed-frame-when-the"/>
						<OrderNumber Value="static-29-fd"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="static-29-fd.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData/>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="74">
									<Name TextId="t-parameters"/>
									<Ref ID="can-id" DataType="Unsigned32" ByteOffset="0" DefaultValue="0" AllowedValues="0..536870911" TextId="t-can-identifier" ValueItemTarget="values-can-id"/>
									<Ref ID="dlc-flags" DataType="Unsigned8" ByteOffset="4" DefaultValue="0" AllowedValues="0..255" TextId="t-dlc-and-flags" ValueItemTarget="values-dlc-flags"/>
									<Ref ID="byte-0" DataType="Unsigned8" ByteOffset="5" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-0" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-1" DataType="Unsigned8" ByteOffset="6" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-1" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-2" DataType="Unsigned8" ByteOffset="7" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-2" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-3" DataType="Unsigned8" ByteOffset="8" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-3" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-4" DataType="Unsigned8" ByteOffset="9" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-4" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-5" DataType="Unsigned8" ByteOffset="10" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-5" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-6" DataType="Unsigned8" ByteOffset="11" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-6" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-7" DataType="Unsigned8" ByteOffset="12" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-7" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-8" DataType="Unsigned8" ByteOffset="13" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-8" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-9" DataType="Unsigned8" ByteOffset="14" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-9" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-10" DataType="Unsigned8" ByteOffset="15" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-10" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-11" DataType="Unsigned8" ByteOffset="16" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-11" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-12" DataType="Unsigned8" ByteOffset="17" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-12" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-13" DataType="Unsigned8" ByteOffset="18" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-13" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-14" DataType="Unsigned8" ByteOffset="19" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-14" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-15" DataType="Unsigned8" ByteOffset="20" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-15" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-16" DataType="Unsigned8" ByteOffset="21" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-16" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-17" DataType="Unsigned8" ByteOffset="22" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-17" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-18" DataType="Unsigned8" ByteOffset="23" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-18" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-19" DataType="Unsigned8" ByteOffset="24" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-19" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-20" DataType="Unsigned8" ByteOffset="25" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-20" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-21" DataType="Unsigned8" ByteOffset="26" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-21" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-22" DataType="Unsigned8" ByteOffset="27" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-22" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-23" DataType="Unsigned8" ByteOffset="28" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-23" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-24" DataType="Unsigned8" ByteOffset="29" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-24" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-25" DataType="Unsigned8" ByteOffset="30" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-25" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-26" DataType="Unsigned8" ByteOffset="31" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-26" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-27" DataType="Unsigned8" ByteOffset="32" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-27" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-28" DataType="Unsigned8" ByteOffset="33" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-28" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-29" DataType="Unsigned8" ByteOffset="34" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-29" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-30" DataType="Unsigned8" ByteOffset="35" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-30" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-31" DataType="Unsigned8" ByteOffset="36" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-31" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-32" DataType="Unsigned8" ByteOffset="37" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-32" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-33" DataType="Unsigned8" ByteOffset="38" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-33" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-34" DataType="Unsigned8" ByteOffset="39" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-34" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-35" DataType="Unsigned8" ByteOffset="40" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-35" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-36" DataType="Unsigned8" ByteOffset="41" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-36" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-37" DataType="Unsigned8" ByteOffset="42" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-37" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-38" DataType="Unsigned8" ByteOffset="43" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-38" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-39" DataType="Unsigned8" ByteOffset="44" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-39" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-40" DataType="Unsigned8" ByteOffset="45" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-40" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-41" DataType="Unsigned8" ByteOffset="46" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-41" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-42" DataType="Unsigned8" ByteOffset="47" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-42" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-43" DataType="Unsigned8" ByteOffset="48" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-43" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-44" DataType="Unsigned8" ByteOffset="49" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-44" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-45" DataType="Unsigned8" ByteOffset="50" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-45" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-46" DataType="Unsigned8" ByteOffset="51" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-46" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-47" DataType="Unsigned8" ByteOffset="52" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-47" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-48" DataType="Unsigned8" ByteOffset="53" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-48" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-49" DataType="Unsigned8" ByteOffset="54" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-49" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-50" DataType="Unsigned8" ByteOffset="55" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-50" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-51" DataType="Unsigned8" ByteOffset="56" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-51" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-52" DataType="Unsigned8" ByteOffset="57" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-52" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-53" DataType="Unsigned8" ByteOffset="58" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-53" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-54" DataType="Unsigned8" ByteOffset="59" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-54" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-55" DataType="Unsigned8" ByteOffset="60" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-55" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-56" DataType="Unsigned8" ByteOffset="61" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-56" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-57" DataType="Unsigned8" ByteOffset="62" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-57" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-58" DataType="Unsigned8" ByteOffset="63" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-58" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-59" DataType="Unsigned8" ByteOffset="64" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-59" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-60" DataType="Unsigned8" ByteOffset="65" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-60" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-61" DataType="Unsigned8" ByteOffset="66" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-61" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-62" DataType="Unsigned8" ByteOffset="67" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-62" ValueItemTarget="values-can-id"/>
									<Ref ID="byte-63" DataType="Unsigned8" ByteOffset="68" DefaultValue="0" AllowedValues="0..255" TextId="t-data-byte-63" ValueItemTarget="values-can-id"/>
									<Ref ID="on-run" DataType="Bit" ByteOffset="69" BitOffset="0" DefaultValue="0" TextId="t-send-on-run" ValueItemTarget="values-on-run"/>
									<Ref ID="on-stop" DataType="Bit" ByteOffset="70" BitOffset="0" DefaultValue="0" TextId="t-send-on-stop" ValueItemTarget="values-on-stop"/>
									<Ref ID="on-disconnect" DataType="Bit" ByteOffset="71" BitOffset="0" DefaultValue="0" TextId="t-send-on-disconnect" ValueItemTarget="values-on-disconnect"/>
									<Ref ID="cycle" DataType="Unsigned16" ByteOffset="72" DefaultValue="0" AllowedValues="0..65535" TextId="t-cycle-time-ms" ValueItemTarget="values-cycle"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-static-frame-29-bit-fd"/>
								<InfoText TextId="t-sends-a-fixed-frame-when-the"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="rx-fifo-1" ModuleIdentNumber="0x00040001">
					<ModuleInfo CategoryRef="category-fifos" SubCategory1Ref="category-rx-fifo">
						<Name TextId="t-rx-fifo-1-frame"/>
						<InfoText TextId="t-queues-received-frames-of-many-identifiers"/>
						<OrderNumber Value="rx-fifo-1"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="rx-fifo-1.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-in-counter"/>
									<DataItem DataType="Unsigned8" TextId="t-received-frames"/>
									<DataItem DataType="Unsigned8" TextId="t-remaining-frames"/>
									<DataItem DataType="Unsigned8" TextId="t-missed-frames"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-1-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-1-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-1-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-1-data"/>
								</Input>
								<Output Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-out-counter"/>
								</Output>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="83">
									<Name TextId="t-parameters"/>
									<Ref ID="alarm" DataType="Bit" ByteOffset="0" BitOffset="0" DefaultValue="0" TextId="t-alarm-on-overflow" ValueItemTarget="values-alarm"/>
									<Ref ID="all-11" DataType="Bit" ByteOffset="1" BitOffset="0" DefaultValue="0" TextId="t-all-11-bit-identifiers" ValueItemTarget="values-all-11"/>
									<Ref ID="all-29" DataType="Bit" ByteOffset="2" BitOffset="0" DefaultValue="0" TextId="t-all-29-bit-identifiers" ValueItemTarget="values-all-29"/>
									<Ref ID="enable-1" DataType="Bit" ByteOffset="3" BitOffset="0" DefaultValue="0" TextId="t-enable-identifier-1" ValueItemTarget="values-enable-1"/>
									<Ref ID="can-id-1" DataType="Unsigned32" ByteOffset="4" DefaultValue="0" AllowedValues="0..1073741823" TextId="t-can-identifier-1" ValueItemTarget="values-can-id-1"/>
									<Ref ID="filter-1" DataType="Bit" ByteOffset="8" BitOffset="0" DefaultValue="0" TextId="t-use-filter-mask-1" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask-1" DataType="Unsigned32" ByteOffset="9" DefaultValue="536870911" AllowedValues="0..536870911" TextId="t-filter-mask-1" ValueItemTarget="values-filter-mask"/>
									<Ref ID="enable-2" DataType="Bit" ByteOffset="13" BitOffset="0" DefaultValue="0" TextId="t-enable-identifier-2" ValueItemTarget="values-enable-1"/>
									<Ref ID="can-id-2" DataType="Unsigned32" ByteOffset="14" DefaultValue="0" AllowedValues="0..1073741823" TextId="t-can-identifier-2" ValueItemTarget="values-can-id-1"/>
									<Ref ID="filter-2" DataType="Bit" ByteOffset="18" BitOffset="0" DefaultValue="0" TextId="t-use-filter-mask-2" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask-2" DataType="Unsigned32" ByteOffset="19" DefaultValue="536870911" AllowedValues="0..536870911" TextId="t-filter-mask-2" ValueItemTarget="values-filter-mask"/>
									<Ref ID="enable-3" DataType="Bit" ByteOffset="23" BitOffset="0" DefaultValue="0" TextId="t-enable-identifier-3" ValueItemTarget="values-enable-1"/>
									<Ref ID="can-id-3" DataType="Unsigned32" ByteOffset="24" DefaultValue="0" AllowedValues="0..1073741823" TextId="t-can-identifier-3" ValueItemTarget="values-can-id-1"/>
									<Ref ID="filter-3" DataType="Bit" ByteOffset="28" BitOffset="0" DefaultValue="0" TextId="t-use-filter-mask-3" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask-3" DataType="Unsigned32" ByteOffset="29" DefaultValue="536870911" AllowedValues="0..536870911" TextId="t-filter-mask-3" ValueItemTarget="values-filter-mask"/>
									<Ref ID="enable-4" DataType="Bit" ByteOffset="33" BitOffset="0" DefaultValue="0" TextId="t-enable-identifier-4" ValueItemTarget="values-enable-1"/>
									<Ref ID="can-id-4" DataType="Unsigned32" ByteOffset="34" DefaultValue="0" AllowedValues="0..1073741823" TextId="t-can-identifier-4" ValueItemTarget="values-can-id-1"/>
									<Ref ID="filter-4" DataType="Bit" ByteOffset="38" BitOffset="0" DefaultValue="0" TextId="t-use-filter-mask-4" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask-4" DataType="Unsigned32" ByteOffset="39" DefaultValue="536870911" AllowedValues="0..536870911" TextId="t-filter-mask-4" ValueItemTarget="values-filter-mask"/>
									<Ref ID="enable-5" DataType="Bit" ByteOffset="43" BitOffset="0" DefaultValue="0" TextId="t-enable-identifier-5" ValueItemTarget="values-enable-1"/>
									<Ref ID="can-id-5" DataType="Unsigned32" ByteOffset="44" DefaultValue="0" AllowedValues="0..1073741823" TextId="t-can-identifier-5" ValueItemTarget="values-can-id-1"/>
									<Ref ID="filter-5" DataType="Bit" ByteOffset="48" BitOffset="0" DefaultValue="0" TextId="t-use-filter-mask-5" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask-5" DataType="Unsigned32" ByteOffset="49" DefaultValue="536870911" AllowedValues="0..536870911" TextId="t-filter-mask-5" ValueItemTarget="values-filter-mask"/>
									<Ref ID="enable-6" DataType="Bit" ByteOffset="53" BitOffset="0" DefaultValue="0" TextId="t-enable-identifier-6" ValueItemTarget="values-enable-1"/>
									<Ref ID="can-id-6" DataType="Unsigned32" ByteOffset="54" DefaultValue="0" AllowedValues="0..1073741823" TextId="t-can-identifier-6" ValueItemTarget="values-can-id-1"/>
									<Ref ID="filter-6" DataType="Bit" ByteOffset="58" BitOffset="0" DefaultValue="0" TextId="t-use-filter-mask-6" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask-6" DataType="Unsigned32" ByteOffset="59" DefaultValue="536870911" AllowedValues="0..536870911" TextId="t-filter-mask-6" ValueItemTarget="values-filter-mask"/>
									<Ref ID="enable-7" DataType="Bit" ByteOffset="63" BitOffset="0" DefaultValue="0" TextId="t-enable-identifier-7" ValueItemTarget="values-enable-1"/>
									<Ref ID="can-id-7" DataType="Unsigned32" ByteOffset="64" DefaultValue="0" AllowedValues="0..1073741823" TextId="t-can-identifier-7" ValueItemTarget="values-can-id-1"/>
									<Ref ID="filter-7" DataType="Bit" ByteOffset="68" BitOffset="0" DefaultValue="0" TextId="t-use-filter-mask-7" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask-7" DataType="Unsigned32" ByteOffset="69" DefaultValue="536870911" AllowedValues="0..536870911" TextId="t-filter-mask-7" ValueItemTarget="values-filter-mask"/>
									<Ref ID="enable-8" DataType="Bit" ByteOffset="73" BitOffset="0" DefaultValue="0" TextId="t-enable-identifier-8" ValueItemTarget="values-enable-1"/>
									<Ref ID="can-id-8" DataType="Unsigned32" ByteOffset="74" DefaultValue="0" AllowedValues="0..1073741823" TextId="t-can-identifier-8" ValueItemTarget="values-can-id-1"/>
									<Ref ID="filter-8" DataType="Bit" ByteOffset="78" BitOffset="0" DefaultValue="0" TextId="t-use-filter-mask-8" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask-8" DataType="Unsigned32" ByteOffset="79" DefaultValue="536870911" AllowedValues="0..536870911" TextId="t-filter-mask-8" ValueItemTarget="values-filter-mask"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-rx-fifo-1-frame"/>
								<InfoText TextId="t-queues-received-frames-of-many-identifiers"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="rx-fifo-5" ModuleIdentNumber="0x00040005">
					<ModuleInfo CategoryRef="category-fifos" SubCategory1Ref="category-rx-fifo">
						<Name TextId="t-rx-fifo-5-frames"/>
						<InfoText TextId="t-queues-received-frames-of-many-identifiers"/>
						<OrderNumber Value="rx-fifo-5"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="rx-fifo-5.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-in-counter"/>
									<DataItem DataType="Unsigned8" TextId="t-received-frames"/>
									<DataItem DataType="Unsigned8" TextId="t-remaining-frames"/>
									<DataItem DataType="Unsigned8" TextId="t-missed-frames"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-1-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-1-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-1-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-1-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-2-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-2-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-2-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-2-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-3-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-3-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-3-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-3-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-4-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-4-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-4-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-4-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-5-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-5-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-5-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-5-data"/>
								</Input>
								<Output Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-out-counter"/>
								</Output>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="83">
									<Name TextId="t-parameters"/>
									<Ref ID="alarm" DataType="Bit" ByteOffset="0" BitOffset="0" DefaultValue="0" TextId="t-alarm-on-overflow" ValueItemTarget="values-alarm"/>
									<Ref ID="all-11" DataType="Bit" ByteOffset="1" BitOffset="0" DefaultValue="0" TextId="t-all-11-bit-identifiers" ValueItemTarget="values-all-11"/>
									<Ref ID="all-29" DataType="Bit" ByteOffset="2" BitOffset="0" DefaultValue="0" TextId="t-all-29-bit-identifiers" ValueItemTarget="values-all-29"/>
									<Ref ID="enable-1" DataType="Bit" ByteOffset="3" BitOffset="0" DefaultValue="0" TextId="t-enable-identifier-1" ValueItemTarget="values-enable-1"/>
									<Ref ID="can-id-1" DataType="Unsigned32" ByteOffset="4" DefaultValue="0" AllowedValues="0..1073741823" TextId="t-can-identifier-1" ValueItemTarget="values-can-id-1"/>
									<Ref ID="filter-1" DataType="Bit" ByteOffset="8" BitOffset="0" DefaultValue="0" TextId="t-use-filter-mask-1" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask-1" DataType="Unsigned32" ByteOffset="9" DefaultValue="536870911" AllowedValues="0..536870911" TextId="t-filter-mask-1" ValueItemTarget="values-filter-mask"/>
									<Ref ID="enable-2" DataType="Bit" ByteOffset="13" BitOffset="0" DefaultValue="0" TextId="t-enable-identifier-2" ValueItemTarget="values-enable-1"/>
									<Ref ID="can-id-2" DataType="Unsigned32" ByteOffset="14" DefaultValue="0" AllowedValues="0..1073741823" TextId="t-can-identifier-2" ValueItemTarget="values-can-id-1"/>
									<Ref ID="filter-2" DataType="Bit" ByteOffset="18" BitOffset="0" DefaultValue="0" TextId="t-use-filter-mask-2" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask-2" DataType="Unsigned32" ByteOffset="19" DefaultValue="536870911" AllowedValues="0..536870911" TextId="t-filter-mask-2" ValueItemTarget="values-filter-mask"/>
									<Ref ID="enable-3" DataType="Bit" ByteOffset="23" BitOffset="0" DefaultValue="0" TextId="t-enable-identifier-3" ValueItemTarget="values-enable-1"/>
									<Ref ID="can-id-3" DataType="Unsigned32" ByteOffset="24" DefaultValue="0" AllowedValues="0..1073741823" TextId="t-can-identifier-3" ValueItemTarget="values-can-id-1"/>
									<Ref ID="filter-3" DataType="Bit" ByteOffset="28" BitOffset="0" DefaultValue="0" TextId="t-use-filter-mask-3" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask-3" DataType="Unsigned32" ByteOffset="29" DefaultValue="536870911" AllowedValues="0..536870911" TextId="t-filter-mask-3" ValueItemTarget="values-filter-mask"/>
									<Ref ID="enable-4" DataType="Bit" ByteOffset="33" BitOffset="0" DefaultValue="0" TextId="t-enable-identifier-4" ValueItemTarget="values-enable-1"/>
									<Ref ID="can-id-4" DataType="Unsigned32" ByteOffset="34" DefaultValue="0" AllowedValues="0..1073741823" TextId="t-can-identifier-4" ValueItemTarget="values-can-id-1"/>
									<Ref ID="filter-4" DataType="Bit" ByteOffset="38" BitOffset="0" DefaultValue="0" TextId="t-use-filter-mask-4" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask-4" DataType="Unsigned32" ByteOffset="39" DefaultValue="536870911" AllowedValues="0..536870911" TextId="t-filter-mask-4" ValueItemTarget="values-filter-mask"/>
									<Ref ID="enable-5" DataType="Bit" ByteOffset="43" BitOffset="0" DefaultValue="0" TextId="t-enable-identifier-5" ValueItemTarget="values-enable-1"/>
									<Ref ID="can-id-5" DataType="Unsigned32" ByteOffset="44" DefaultValue="0" AllowedValues="0..1073741823" TextId="t-can-identifier-5" ValueItemTarget="values-can-id-1"/>
									<Ref ID="filter-5" DataType="Bit" ByteOffset="48" BitOffset="0" DefaultValue="0" TextId="t-use-filter-mask-5" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask-5" DataType="Unsigned32" ByteOffset="49" DefaultValue="536870911" AllowedValues="0..536870911" TextId="t-filter-mask-5" ValueItemTarget="values-filter-mask"/>
									<Ref ID="enable-6" DataType="Bit" ByteOffset="53" BitOffset="0" DefaultValue="0" TextId="t-enable-identifier-6" ValueItemTarget="values-enable-1"/>
									<Ref ID="can-id-6" DataType="Unsigned32" ByteOffset="54" DefaultValue="0" AllowedValues="0..1073741823" TextId="t-can-identifier-6" ValueItemTarget="values-can-id-1"/>
									<Ref ID="filter-6" DataType="Bit" ByteOffset="58" BitOffset="0" DefaultValue="0" TextId="t-use-filter-mask-6" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask-6" DataType="Unsigned32" ByteOffset="59" DefaultValue="536870911" AllowedValues="0..536870911" TextId="t-filter-mask-6" ValueItemTarget="values-filter-mask"/>
									<Ref ID="enable-7" DataType="Bit" ByteOffset="63" BitOffset="0" DefaultValue="0" TextId="t-enable-identifier-7" ValueItemTarget="values-enable-1"/>
									<Ref ID="can-id-7" DataType="Unsigned32" ByteOffset="64" DefaultValue="0" AllowedValues="0..1073741823" TextId="t-can-identifier-7" ValueItemTarget="values-can-id-1"/>
									<Ref ID="filter-7" DataType="Bit" ByteOffset="68" BitOffset="0" DefaultValue="0" TextId="t-use-filter-mask-7" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask-7" DataType="Unsigned32" ByteOffset="69" DefaultValue="536870911" AllowedValues="0..536870911" TextId="t-filter-mask-7" ValueItemTarget="values-filter-mask"/>
									<Ref ID="enable-8" DataType="Bit" ByteOffset="73" BitOffset="0" DefaultValue="0" TextId="t-enable-identifier-8" ValueItemTarget="values-enable-1"/>
									<Ref ID="can-id-8" DataType="Unsigned32" ByteOffset="74" DefaultValue="0" AllowedValues="0..1073741823" TextId="t-can-identifier-8" ValueItemTarget="values-can-id-1"/>
									<Ref ID="filter-8" DataType="Bit" ByteOffset="78" BitOffset="0" DefaultValue="0" TextId="t-use-filter-mask-8" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask-8" DataType="Unsigned32" ByteOffset="79" DefaultValue="536870911" AllowedValues="0..536870911" TextId="t-filter-mask-8" ValueItemTarget="values-filter-mask"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-rx-fifo-5-frames"/>
								<InfoText TextId="t-queues-received-frames-of-many-identifiers"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="rx-fifo-10" ModuleIdentNumber="0x0004000A">
					<ModuleInfo CategoryRef="category-fifos" SubCategory1Ref="category-rx-fifo">
						<Name TextId="t-rx-fifo-10-frames"/>
						<InfoText TextId="t-queues-received-frames-of-many-identifiers"/>
						<OrderNumber Value="rx-fifo-10"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="rx-fifo-10.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-in-counter"/>
									<DataItem DataType="Unsigned8" TextId="t-received-frames"/>
									<DataItem DataType="Unsigned8" TextId="t-remaining-frames"/>
									<DataItem DataType="Unsigned8" TextId="t-missed-frames"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-1-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-1-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-1-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-1-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-2-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-2-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-2-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-2-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-3-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-3-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-3-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-3-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-4-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-4-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-4-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-4-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-5-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-5-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-5-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-5-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-6-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-6-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-6-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-6-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-7-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-7-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-7-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-7-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-8-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-8-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-8-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-8-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-9-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-9-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-9-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-9-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-10-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-10-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-10-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-10-data"/>
								</Input>
								<Output Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-out-counter"/>
								</Output>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="83">
									<Name TextId="t-parameters"/>
									<Ref ID="alarm" DataType="Bit" ByteOffset="0" BitOffset="0" DefaultValue="0" TextId="t-alarm-on-overflow" ValueItemTarget="values-alarm"/>
									<Ref ID="all-11" DataType="Bit" ByteOffset="1" BitOffset="0" DefaultValue="0" TextId="t-all-11-bit-identifiers" ValueItemTarget="values-all-11"/>
									<Ref ID="all-29" DataType="Bit" ByteOffset="2" BitOffset="0" DefaultValue="0" TextId="t-all-29-bit-identifiers" ValueItemTarget="values-all-29"/>
									<Ref ID="enable-1" DataType="Bit" ByteOffset="3" BitOffset="0" DefaultValue="0" TextId="t-enable-identifier-1" ValueItemTarget="values-enable-1"/>
									<Ref ID="can-id-1" DataType="Unsigned32" ByteOffset="4" DefaultValue="0" AllowedValues="0..1073741823" TextId="t-can-identifier-1" ValueItemTarget="values-can-id-1"/>
									<Ref ID="filter-1" DataType="Bit" ByteOffset="8" BitOffset="0" DefaultValue="0" TextId="t-use-filter-mask-1" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask-1" DataType="Unsigned32" ByteOffset="9" DefaultValue="536870911" AllowedValues="0..536870911" TextId="t-filter-mask-1" ValueItemTarget="values-filter-mask"/>
									<Ref ID="enable-2" DataType="Bit" ByteOffset="13" BitOffset="0" DefaultValue="0" TextId="t-enable-identifier-2" ValueItemTarget="values-enable-1"/>
									<Ref ID="can-id-2" DataType="Unsigned32" ByteOffset="14" DefaultValue="0" AllowedValues="0..1073741823" TextId="t-can-identifier-2" ValueItemTarget="values-can-id-1"/>
									<Ref ID="filter-2" DataType="Bit" ByteOffset="18" BitOffset="0" DefaultValue="0" TextId="t-use-filter-mask-2" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask-2" DataType="Unsigned32" ByteOffset="19" DefaultValue="536870911" AllowedValues="0..536870911" TextId="t-filter-mask-2" ValueItemTarget="values-filter-mask"/>
									<Ref ID="enable-3" DataType="Bit" ByteOffset="23" BitOffset="0" DefaultValue="0" TextId="t-enable-identifier-3" ValueItemTarget="values-enable-1"/>
									<Ref ID="can-id-3" DataType="Unsigned32" ByteOffset="24" DefaultValue="0" AllowedValues="0..1073741823" TextId="t-can-identifier-3" ValueItemTarget="values-can-id-1"/>
									<Ref ID="filter-3" DataType="Bit" ByteOffset="28" BitOffset="0" DefaultValue="0" TextId="t-use-filter-mask-3" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask-3" DataType="Unsigned32" ByteOffset="29" DefaultValue="536870911" AllowedValues="0..536870911" TextId="t-filter-mask-3" ValueItemTarget="values-filter-mask"/>
									<Ref ID="enable-4" DataType="Bit" ByteOffset="33" BitOffset="0" DefaultValue="0" TextId="t-enable-identifier-4" ValueItemTarget="values-enable-1"/>
									<Ref ID="can-id-4" DataType="Unsigned32" ByteOffset="34" DefaultValue="0" AllowedValues="0..1073741823" TextId="t-can-identifier-4" ValueItemTarget="values-can-id-1"/>
									<Ref ID="filter-4" DataType="Bit" ByteOffset="38" BitOffset="0" DefaultValue="0" TextId="t-use-filter-mask-4" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask-4" DataType="Unsigned32" ByteOffset="39" DefaultValue="536870911" AllowedValues="0..536870911" TextId="t-filter-mask-4" ValueItemTarget="values-filter-mask"/>
									<Ref ID="enable-5" DataType="Bit" ByteOffset="43" BitOffset="0" DefaultValue="0" TextId="t-enable-identifier-5" ValueItemTarget="values-enable-1"/>
									<Ref ID="can-id-5" DataType="Unsigned32" ByteOffset="44" DefaultValue="0" AllowedValues="0..1073741823" TextId="t-can-identifier-5" ValueItemTarget="values-can-id-1"/>
									<Ref ID="filter-5" DataType="Bit" ByteOffset="48" BitOffset="0" DefaultValue="0" TextId="t-use-filter-mask-5" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask-5" DataType="Unsigned32" ByteOffset="49" DefaultValue="536870911" AllowedValues="0..536870911" TextId="t-filter-mask-5" ValueItemTarget="values-filter-mask"/>
									<Ref ID="enable-6" DataType="Bit" ByteOffset="53" BitOffset="0" DefaultValue="0" TextId="t-enable-identifier-6" ValueItemTarget="values-enable-1"/>
									<Ref ID="can-id-6" DataType="Unsigned32" ByteOffset="54" DefaultValue="0" AllowedValues="0..1073741823" TextId="t-can-identifier-6" ValueItemTarget="values-can-id-1"/>
									<Ref ID="filter-6" DataType="Bit" ByteOffset="58" BitOffset="0" DefaultValue="0" TextId="t-use-filter-mask-6" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask-6" DataType="Unsigned32" ByteOffset="59" DefaultValue="536870911" AllowedValues="0..536870911" TextId="t-filter-mask-6" ValueItemTarget="values-filter-mask"/>
									<Ref ID="enable-7" DataType="Bit" ByteOffset="63" BitOffset="0" DefaultValue="0" TextId="t-enable-identifier-7" ValueItemTarget="values-enable-1"/>
									<Ref ID="can-id-7" DataType="Unsigned32" ByteOffset="64" DefaultValue="0" AllowedValues="0..1073741823" TextId="t-can-identifier-7" ValueItemTarget="values-can-id-1"/>
									<Ref ID="filter-7" DataType="Bit" ByteOffset="68" BitOffset="0" DefaultValue="0" TextId="t-use-filter-mask-7" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask-7" DataType="Unsigned32" ByteOffset="69" DefaultValue="536870911" AllowedValues="0..536870911" TextId="t-filter-mask-7" ValueItemTarget="values-filter-mask"/>
									<Ref ID="enable-8" DataType="Bit" ByteOffset="73" BitOffset="0" DefaultValue="0" TextId="t-enable-identifier-8" ValueItemTarget="values-enable-1"/>
									<Ref ID="can-id-8" DataType="Unsigned32" ByteOffset="74" DefaultValue="0" AllowedValues="0..1073741823" TextId="t-can-identifier-8" ValueItemTarget="values-can-id-1"/>
									<Ref ID="filter-8" DataType="Bit" ByteOffset="78" BitOffset="0" DefaultValue="0" TextId="t-use-filter-mask-8" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask-8" DataType="Unsigned32" ByteOffset="79" DefaultValue="536870911" AllowedValues="0..536870911" TextId="t-filter-mask-8" ValueItemTarget="values-filter-mask"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-rx-fifo-10-frames"/>
								<InfoText TextId="t-queues-received-frames-of-many-identifiers"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="rx-fifo-50" ModuleIdentNumber="0x00040032">
					<ModuleInfo CategoryRef="category-fifos" SubCategory1Ref="category-rx-fifo">
						<Name TextId="t-rx-fifo-50-frames"/>
						<InfoText TextId="t-queues-received-frames-of-many-identifiers"/>
						<OrderNumber Value="rx-fifo-50"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="rx-fifo-50.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-in-counter"/>
									<DataItem DataType="Unsigned8" TextId="t-received-frames"/>
									<DataItem DataType="Unsigned8" TextId="t-remaining-frames"/>
									<DataItem DataType="Unsigned8" TextId="t-missed-frames"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-1-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-1-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-1-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-1-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-2-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-2-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-2-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-2-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-3-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-3-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-3-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-3-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-4-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-4-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-4-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-4-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-5-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-5-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-5-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-5-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-6-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-6-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-6-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-6-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-7-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-7-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-7-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-7-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-8-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-8-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-8-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-8-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-9-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-9-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-9-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-9-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-10-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-10-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-10-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-10-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-11-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-11-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-11-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-11-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-12-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-12-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-12-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-12-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-13-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-13-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-13-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-13-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-14-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-14-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-14-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-14-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-15-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-15-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-15-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-15-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-16-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-16-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-16-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-16-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-17-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-17-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-17-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-17-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-18-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-18-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-18-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-18-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-19-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-19-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-19-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-19-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-20-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-20-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-20-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-20-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-21-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-21-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-21-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-21-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-22-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-22-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-22-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-22-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-23-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-23-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-23-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-23-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-24-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-24-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-24-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-24-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-25-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-25-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-25-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-25-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-26-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-26-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-26-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-26-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-27-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-27-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-27-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-27-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-28-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-28-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-28-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-28-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-29-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-29-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-29-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-29-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-30-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-30-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-30-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-30-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-31-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-31-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-31-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-31-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-32-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-32-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-32-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-32-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-33-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-33-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-33-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-33-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-34-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-34-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-34-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-34-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-35-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-35-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-35-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-35-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-36-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-36-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-36-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-36-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-37-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-37-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-37-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-37-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-38-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-38-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-38-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-38-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-39-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-39-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-39-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-39-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-40-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-40-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-40-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-40-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-41-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-41-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-41-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-41-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-42-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-42-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-42-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-42-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-43-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-43-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-43-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-43-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-44-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-44-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-44-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-44-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-45-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-45-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-45-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-45-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-46-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-46-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-46-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-46-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-47-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-47-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-47-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-47-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-48-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-48-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-48-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-48-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-49-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-49-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-49-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-49-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-50-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-50-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-50-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-50-data"/>
								</Input>
								<Output Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-out-counter"/>
								</Output>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="83">
									<Name TextId="t-parameters"/>
									<Ref ID="alarm" DataType="Bit" ByteOffset="0" BitOffset="0" DefaultValue="0" TextId="t-alarm-on-overflow" ValueItemTarget="values-alarm"/>
									<Ref ID="all-11" DataType="Bit" ByteOffset="1" BitOffset="0" DefaultValue="0" TextId="t-all-11-bit-identifiers" ValueItemTarget="values-all-11"/>
									<Ref ID="all-29" DataType="Bit" ByteOffset="2" BitOffset="0" DefaultValue="0" TextId="t-all-29-bit-identifiers" ValueItemTarget="values-all-29"/>
									<Ref ID="enable-1" DataType="Bit" ByteOffset="3" BitOffset="0" DefaultValue="0" TextId="t-enable-identifier-1" ValueItemTarget="values-enable-1"/>
									<Ref ID="can-id-1" DataType="Unsigned32" ByteOffset="4" DefaultValue="0" AllowedValues="0..1073741823" TextId="t-can-identifier-1" ValueItemTarget="values-can-id-1"/>
									<Ref ID="filter-1" DataType="Bit" ByteOffset="8" BitOffset="0" DefaultValue="0" TextId="t-use-filter-mask-1" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask-1" DataType="Unsigned32" ByteOffset="9" DefaultValue="536870911" AllowedValues="0..536870911" TextId="t-filter-mask-1" ValueItemTarget="values-filter-mask"/>
									<Ref ID="enable-2" DataType="Bit" ByteOffset="13" BitOffset="0" DefaultValue="0" TextId="t-enable-identifier-2" ValueItemTarget="values-enable-1"/>
									<Ref ID="can-id-2" DataType="Unsigned32" ByteOffset="14" DefaultValue="0" AllowedValues="0..1073741823" TextId="t-can-identifier-2" ValueItemTarget="values-can-id-1"/>
									<Ref ID="filter-2" DataType="Bit" ByteOffset="18" BitOffset="0" DefaultValue="0" TextId="t-use-filter-mask-2" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask-2" DataType="Unsigned32" ByteOffset="19" DefaultValue="536870911" AllowedValues="0..536870911" TextId="t-filter-mask-2" ValueItemTarget="values-filter-mask"/>
									<Ref ID="enable-3" DataType="Bit" ByteOffset="23" BitOffset="0" DefaultValue="0" TextId="t-enable-identifier-3" ValueItemTarget="values-enable-1"/>
									<Ref ID="can-id-3" DataType="Unsigned32" ByteOffset="24" DefaultValue="0" AllowedValues="0..1073741823" TextId="t-can-identifier-3" ValueItemTarget="values-can-id-1"/>
									<Ref ID="filter-3" DataType="Bit" ByteOffset="28" BitOffset="0" DefaultValue="0" TextId="t-use-filter-mask-3" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask-3" DataType="Unsigned32" ByteOffset="29" DefaultValue="536870911" AllowedValues="0..536870911" TextId="t-filter-mask-3" ValueItemTarget="values-filter-mask"/>
									<Ref ID="enable-4" DataType="Bit" ByteOffset="33" BitOffset="0" DefaultValue="0" TextId="t-enable-identifier-4" ValueItemTarget="values-enable-1"/>
									<Ref ID="can-id-4" DataType="Unsigned32" ByteOffset="34" DefaultValue="0" AllowedValues="0..1073741823" TextId="t-can-identifier-4" ValueItemTarget="values-can-id-1"/>
									<Ref ID="filter-4" DataType="Bit" ByteOffset="38" BitOffset="0" DefaultValue="0" TextId="t-use-filter-mask-4" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask-4" DataType="Unsigned32" ByteOffset="39" DefaultValue="536870911" AllowedValues="0..536870911" TextId="t-filter-mask-4" ValueItemTarget="values-filter-mask"/>
									<Ref ID="enable-5" DataType="Bit" ByteOffset="43" BitOffset="0" DefaultValue="0" TextId="t-enable-identifier-5" ValueItemTarget="values-enable-1"/>
									<Ref ID="can-id-5" DataType="Unsigned32" ByteOffset="44" DefaultValue="0" AllowedValues="0..1073741823" TextId="t-can-identifier-5" ValueItemTarget="values-can-id-1"/>
									<Ref ID="filter-5" DataType="Bit" ByteOffset="48" BitOffset="0" DefaultValue="0" TextId="t-use-filter-mask-5" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask-5" DataType="Unsigned32" ByteOffset="49" DefaultValue="536870911" AllowedValues="0..536870911" TextId="t-filter-mask-5" ValueItemTarget="values-filter-mask"/>
									<Ref ID="enable-6" DataType="Bit" ByteOffset="53" BitOffset="0" DefaultValue="0" TextId="t-enable-identifier-6" ValueItemTarget="values-enable-1"/>
									<Ref ID="can-id-6" DataType="Unsigned32" ByteOffset="54" DefaultValue="0" AllowedValues="0..1073741823" TextId="t-can-identifier-6" ValueItemTarget="values-can-id-1"/>
									<Ref ID="filter-6" DataType="Bit" ByteOffset="58" BitOffset="0" DefaultValue="0" TextId="t-use-filter-mask-6" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask-6" DataType="Unsigned32" ByteOffset="59" DefaultValue="536870911" AllowedValues="0..536870911" TextId="t-filter-mask-6" ValueItemTarget="values-filter-mask"/>
									<Ref ID="enable-7" DataType="Bit" ByteOffset="63" BitOffset="0" DefaultValue="0" TextId="t-enable-identifier-7" ValueItemTarget="values-enable-1"/>
									<Ref ID="can-id-7" DataType="Unsigned32" ByteOffset="64" DefaultValue="0" AllowedValues="0..1073741823" TextId="t-can-identifier-7" ValueItemTarget="values-can-id-1"/>
									<Ref ID="filter-7" DataType="Bit" ByteOffset="68" BitOffset="0" DefaultValue="0" TextId="t-use-filter-mask-7" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask-7" DataType="Unsigned32" ByteOffset="69" DefaultValue="536870911" AllowedValues="0..536870911" TextId="t-filter-mask-7" ValueItemTarget="values-filter-mask"/>
									<Ref ID="enable-8" DataType="Bit" ByteOffset="73" BitOffset="0" DefaultValue="0" TextId="t-enable-identifier-8" ValueItemTarget="values-enable-1"/>
									<Ref ID="can-id-8" DataType="Unsigned32" ByteOffset="74" DefaultValue="0" AllowedValues="0..1073741823" TextId="t-can-identifier-8" ValueItemTarget="values-can-id-1"/>
									<Ref ID="filter-8" DataType="Bit" ByteOffset="78" BitOffset="0" DefaultValue="0" TextId="t-use-filter-mask-8" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask-8" DataType="Unsigned32" ByteOffset="79" DefaultValue="536870911" AllowedValues="0..536870911" TextId="t-filter-mask-8" ValueItemTarget="values-filter-mask"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-rx-fifo-50-frames"/>
								<InfoText TextId="t-queues-received-frames-of-many-identifiers"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="rx-fifo-100" ModuleIdentNumber="0x00040064">
					<ModuleInfo CategoryRef="category-fifos" SubCategory1Ref="category-rx-fifo">
						<Name TextId="t-rx-fifo-100-frames"/>
						<InfoText TextId="t-queues-received-frames-of-many-identifiers"/>
						<OrderNumber Value="rx-fifo-100"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="rx-fifo-100.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-in-counter"/>
									<DataItem DataType="Unsigned8" TextId="t-received-frames"/>
									<DataItem DataType="Unsigned8" TextId="t-remaining-frames"/>
									<DataItem DataType="Unsigned8" TextId="t-missed-frames"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-1-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-1-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-1-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-1-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-2-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-2-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-2-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-2-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-3-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-3-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-3-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-3-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-4-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-4-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-4-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-4-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-5-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-5-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-5-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-5-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-6-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-6-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-6-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-6-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-7-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-7-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-7-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-7-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-8-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-8-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-8-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-8-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-9-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-9-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-9-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-9-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-10-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-10-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-10-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-10-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-11-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-11-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-11-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-11-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-12-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-12-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-12-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-12-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-13-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-13-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-13-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-13-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-14-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-14-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-14-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-14-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-15-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-15-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-15-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-15-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-16-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-16-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-16-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-16-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-17-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-17-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-17-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-17-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-18-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-18-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-18-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-18-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-19-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-19-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-19-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-19-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-20-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-20-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-20-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-20-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-21-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-21-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-21-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-21-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-22-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-22-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-22-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-22-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-23-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-23-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-23-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-23-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-24-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-24-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-24-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-24-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-25-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-25-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-25-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-25-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-26-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-26-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-26-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-26-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-27-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-27-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-27-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-27-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-28-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-28-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-28-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-28-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-29-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-29-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-29-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-29-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-30-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-30-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-30-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-30-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-31-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-31-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-31-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-31-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-32-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-32-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-32-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-32-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-33-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-33-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-33-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-33-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-34-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-34-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-34-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-34-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-35-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-35-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-35-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-35-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-36-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-36-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-36-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-36-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-37-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-37-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-37-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-37-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-38-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-38-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-38-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-38-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-39-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-39-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-39-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-39-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-40-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-40-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-40-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-40-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-41-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-41-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-41-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-41-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-42-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-42-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-42-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-42-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-43-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-43-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-43-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-43-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-44-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-44-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-44-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-44-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-45-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-45-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-45-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-45-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-46-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-46-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-46-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-46-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-47-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-47-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-47-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-47-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-48-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-48-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-48-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-48-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-49-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-49-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-49-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-49-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-50-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-50-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-50-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-50-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-51-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-51-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-51-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-51-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-52-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-52-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-52-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-52-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-53-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-53-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-53-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-53-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-54-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-54-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-54-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-54-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-55-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-55-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-55-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-55-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-56-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-56-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-56-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-56-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-57-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-57-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-57-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-57-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-58-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-58-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-58-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-58-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-59-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-59-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-59-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-59-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-60-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-60-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-60-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-60-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-61-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-61-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-61-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-61-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-62-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-62-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-62-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-62-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-63-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-63-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-63-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-63-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-64-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-64-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-64-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-64-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-65-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-65-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-65-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-65-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-66-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-66-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-66-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-66-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-67-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-67-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-67-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-67-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-68-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-68-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-68-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-68-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-69-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-69-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-69-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-69-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-70-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-70-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-70-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-70-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-71-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-71-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-71-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-71-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-72-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-72-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-72-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-72-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-73-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-73-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-73-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-73-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-74-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-74-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-74-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-74-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-75-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-75-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-75-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-75-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-76-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-76-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-76-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-76-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-77-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-77-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-77-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-77-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-78-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-78-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-78-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-78-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-79-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-79-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-79-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-79-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-80-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-80-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-80-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-80-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-81-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-81-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-81-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-81-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-82-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-82-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-82-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-82-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-83-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-83-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-83-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-83-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-84-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-84-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-84-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-84-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-85-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-85-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-85-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-85-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-86-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-86-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-86-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-86-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-87-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-87-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-87-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-87-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-88-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-88-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-88-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-88-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-89-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-89-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-89-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-89-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-90-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-90-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-90-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-90-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-91-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-91-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-91-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-91-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-92-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-92-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-92-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-92-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-93-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-93-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-93-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-93-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-94-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-94-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-94-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-94-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-95-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-95-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-95-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-95-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-96-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-96-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-96-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-96-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-97-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-97-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-97-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-97-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-98-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-98-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-98-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-98-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-99-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-99-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-99-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-99-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-100-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-100-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-100-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-100-data"/>
								</Input>
								<Output Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-out-counter"/>
								</Output>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="83">
									<Name TextId="t-parameters"/>
									<Ref ID="alarm" DataType="Bit" ByteOffset="0" BitOffset="0" DefaultValue="0" TextId="t-alarm-on-overflow" ValueItemTarget="values-alarm"/>
									<Ref ID="all-11" DataType="Bit" ByteOffset="1" BitOffset="0" DefaultValue="0" TextId="t-all-11-bit-identifiers" ValueItemTarget="values-all-11"/>
									<Ref ID="all-29" DataType="Bit" ByteOffset="2" BitOffset="0" DefaultValue="0" TextId="t-all-29-bit-identifiers" ValueItemTarget="values-all-29"/>
									<Ref ID="enable-1" DataType="Bit" ByteOffset="3" BitOffset="0" DefaultValue="0" TextId="t-enable-identifier-1" ValueItemTarget="values-enable-1"/>
									<Ref ID="can-id-1" DataType="Unsigned32" ByteOffset="4" DefaultValue="0" AllowedValues="0..1073741823" TextId="t-can-identifier-1" ValueItemTarget="values-can-id-1"/>
									<Ref ID="filter-1" DataType="Bit" ByteOffset="8" BitOffset="0" DefaultValue="0" TextId="t-use-filter-mask-1" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask-1" DataType="Unsigned32" ByteOffset="9" DefaultValue="536870911" AllowedValues="0..536870911" TextId="t-filter-mask-1" ValueItemTarget="values-filter-mask"/>
									<Ref ID="enable-2" DataType="Bit" ByteOffset="13" BitOffset="0" DefaultValue="0" TextId="t-enable-identifier-2" ValueItemTarget="values-enable-1"/>
									<Ref ID="can-id-2" DataType="Unsigned32" ByteOffset="14" DefaultValue="0" AllowedValues="0..1073741823" TextId="t-can-identifier-2" ValueItemTarget="values-can-id-1"/>
									<Ref ID="filter-2" DataType="Bit" ByteOffset="18" BitOffset="0" DefaultValue="0" TextId="t-use-filter-mask-2" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask-2" DataType="Unsigned32" ByteOffset="19" DefaultValue="536870911" AllowedValues="0..536870911" TextId="t-filter-mask-2" ValueItemTarget="values-filter-mask"/>
									<Ref ID="enable-3" DataType="Bit" ByteOffset="23" BitOffset="0" DefaultValue="0" TextId="t-enable-identifier-3" ValueItemTarget="values-enable-1"/>
									<Ref ID="can-id-3" DataType="Unsigned32" ByteOffset="24" DefaultValue="0" AllowedValues="0..1073741823" TextId="t-can-identifier-3" ValueItemTarget="values-can-id-1"/>
									<Ref ID="filter-3" DataType="Bit" ByteOffset="28" BitOffset="0" DefaultValue="0" TextId="t-use-filter-mask-3" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask-3" DataType="Unsigned32" ByteOffset="29" DefaultValue="536870911" AllowedValues="0..536870911" TextId="t-filter-mask-3" ValueItemTarget="values-filter-mask"/>
									<Ref ID="enable-4" DataType="Bit" ByteOffset="33" BitOffset="0" DefaultValue="0" TextId="t-enable-identifier-4" ValueItemTarget="values-enable-1"/>
									<Ref ID="can-id-4" DataType="Unsigned32" ByteOffset="34" DefaultValue="0" AllowedValues="0..1073741823" TextId="t-can-identifier-4" ValueItemTarget="values-can-id-1"/>
									<Ref ID="filter-4" DataType="Bit" ByteOffset="38" BitOffset="0" DefaultValue="0" TextId="t-use-filter-mask-4" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask-4" DataType="Unsigned32" ByteOffset="39" DefaultValue="536870911" AllowedValues="0..536870911" TextId="t-filter-mask-4" ValueItemTarget="values-filter-mask"/>
									<Ref ID="enable-5" DataType="Bit" ByteOffset="43" BitOffset="0" DefaultValue="0" TextId="t-enable-identifier-5" ValueItemTarget="values-enable-1"/>
									<Ref ID="can-id-5" DataType="Unsigned32" ByteOffset="44" DefaultValue="0" AllowedValues="0..1073741823" TextId="t-can-identifier-5" ValueItemTarget="values-can-id-1"/>
									<Ref ID="filter-5" DataType="Bit" ByteOffset="48" BitOffset="0" DefaultValue="0" TextId="t-use-filter-mask-5" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask-5" DataType="Unsigned32" ByteOffset="49" DefaultValue="536870911" AllowedValues="0..536870911" TextId="t-filter-mask-5" ValueItemTarget="values-filter-mask"/>
									<Ref ID="enable-6" DataType="Bit" ByteOffset="53" BitOffset="0" DefaultValue="0" TextId="t-enable-identifier-6" ValueItemTarget="values-enable-1"/>
									<Ref ID="can-id-6" DataType="Unsigned32" ByteOffset="54" DefaultValue="0" AllowedValues="0..1073741823" TextId="t-can-identifier-6" ValueItemTarget="values-can-id-1"/>
									<Ref ID="filter-6" DataType="Bit" ByteOffset="58" BitOffset="0" DefaultValue="0" TextId="t-use-filter-mask-6" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask-6" DataType="Unsigned32" ByteOffset="59" DefaultValue="536870911" AllowedValues="0..536870911" TextId="t-filter-mask-6" ValueItemTarget="values-filter-mask"/>
									<Ref ID="enable-7" DataType="Bit" ByteOffset="63" BitOffset="0" DefaultValue="0" TextId="t-enable-identifier-7" ValueItemTarget="values-enable-1"/>
									<Ref ID="can-id-7" DataType="Unsigned32" ByteOffset="64" DefaultValue="0" AllowedValues="0..1073741823" TextId="t-can-identifier-7" ValueItemTarget="values-can-id-1"/>
									<Ref ID="filter-7" DataType="Bit" ByteOffset="68" BitOffset="0" DefaultValue="0" TextId="t-use-filter-mask-7" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask-7" DataType="Unsigned32" ByteOffset="69" DefaultValue="536870911" AllowedValues="0..536870911" TextId="t-filter-mask-7" ValueItemTarget="values-filter-mask"/>
									<Ref ID="enable-8" DataType="Bit" ByteOffset="73" BitOffset="0" DefaultValue="0" TextId="t-enable-identifier-8" ValueItemTarget="values-enable-1"/>
									<Ref ID="can-id-8" DataType="Unsigned32" ByteOffset="74" DefaultValue="0" AllowedValues="0..1073741823" TextId="t-can-identifier-8" ValueItemTarget="values-can-id-1"/>
									<Ref ID="filter-8" DataType="Bit" ByteOffset="78" BitOffset="0" DefaultValue="0" TextId="t-use-filter-mask-8" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask-8" DataType="Unsigned32" ByteOffset="79" DefaultValue="536870911" AllowedValues="0..536870911" TextId="t-filter-mask-8" ValueItemTarget="values-filter-mask"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-rx-fifo-100-frames"/>
								<InfoText TextId="t-queues-received-frames-of-many-identifiers"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="rx-fifo-fd-1" ModuleIdentNumber="0x00040101">
					<ModuleInfo CategoryRef="category-fifos" SubCategory1Ref="category-rx-fifo">
						<Name TextId="t-rx-fifo-1-frame-fd"/>
						<InfoText TextId="t-queues-received-frames-of-many-identifiers"/>
						<OrderNumber Value="rx-fifo-fd-1"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="rx-fifo-fd-1.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-in-counter"/>
									<DataItem DataType="Unsigned8" TextId="t-received-frames"/>
									<DataItem DataType="Unsigned8" TextId="t-remaining-frames"/>
									<DataItem DataType="Unsigned8" TextId="t-missed-frames"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-1-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-1-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-1-length"/>
									<DataItem DataType="OctetString" Length="64" TextId="t-frame-1-data"/>
								</Input>
								<Output Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-out-counter"/>
								</Output>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="83">
									<Name TextId="t-parameters"/>
									<Ref ID="alarm" DataType="Bit" ByteOffset="0" BitOffset="0" DefaultValue="0" TextId="t-alarm-on-overflow" ValueItemTarget="values-alarm"/>
									<Ref ID="all-11" DataType="Bit" ByteOffset="1" BitOffset="0" DefaultValue="0" TextId="t-all-11-bit-identifiers" ValueItemTarget="values-all-11"/>
									<Ref ID="all-29" DataType="Bit" ByteOffset="2" BitOffset="0" DefaultValue="0" TextId="t-all-29-bit-identifiers" ValueItemTarget="values-all-29"/>
									<Ref ID="enable-1" DataType="Bit" ByteOffset="3" BitOffset="0" DefaultValue="0" TextId="t-enable-identifier-1" ValueItemTarget="values-enable-1"/>
									<Ref ID="can-id-1" DataType="Unsigned32" ByteOffset="4" DefaultValue="0" AllowedValues="0..1073741823" TextId="t-can-identifier-1" ValueItemTarget="values-can-id-1"/>
									<Ref ID="filter-1" DataType="Bit" ByteOffset="8" BitOffset="0" DefaultValue="0" TextId="t-use-filter-mask-1" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask-1" DataType="Unsigned32" ByteOffset="9" DefaultValue="536870911" AllowedValues="0..536870911" TextId="t-filter-mask-1" ValueItemTarget="values-filter-mask"/>
									<Ref ID="enable-2" DataType="Bit" ByteOffset="13" BitOffset="0" DefaultValue="0" TextId="t-enable-identifier-2" ValueItemTarget="values-enable-1"/>
									<Ref ID="can-id-2" DataType="Unsigned32" ByteOffset="14" DefaultValue="0" AllowedValues="0..1073741823" TextId="t-can-identifier-2" ValueItemTarget="values-can-id-1"/>
									<Ref ID="filter-2" DataType="Bit" ByteOffset="18" BitOffset="0" DefaultValue="0" TextId="t-use-filter-mask-2" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask-2" DataType="Unsigned32" ByteOffset="19" DefaultValue="536870911" AllowedValues="0..536870911" TextId="t-filter-mask-2" ValueItemTarget="values-filter-mask"/>
									<Ref ID="enable-3" DataType="Bit" ByteOffset="23" BitOffset="0" DefaultValue="0" TextId="t-enable-identifier-3" ValueItemTarget="values-enable-1"/>
									<Ref ID="can-id-3" DataType="Unsigned32" ByteOffset="24" DefaultValue="0" AllowedValues="0..1073741823" TextId="t-can-identifier-3" ValueItemTarget="values-can-id-1"/>
									<Ref ID="filter-3" DataType="Bit" ByteOffset="28" BitOffset="0" DefaultValue="0" TextId="t-use-filter-mask-3" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask-3" DataType="Unsigned32" ByteOffset="29" DefaultValue="536870911" AllowedValues="0..536870911" TextId="t-filter-mask-3" ValueItemTarget="values-filter-mask"/>
									<Ref ID="enable-4" DataType="Bit" ByteOffset="33" BitOffset="0" DefaultValue="0" TextId="t-enable-identifier-4" ValueItemTarget="values-enable-1"/>
									<Ref ID="can-id-4" DataType="Unsigned32" ByteOffset="34" DefaultValue="0" AllowedValues="0..1073741823" TextId="t-can-identifier-4" ValueItemTarget="values-can-id-1"/>
									<Ref ID="filter-4" DataType="Bit" ByteOffset="38" BitOffset="0" DefaultValue="0" TextId="t-use-filter-mask-4" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask-4" DataType="Unsigned32" ByteOffset="39" DefaultValue="536870911" AllowedValues="0..536870911" TextId="t-filter-mask-4" ValueItemTarget="values-filter-mask"/>
									<Ref ID="enable-5" DataType="Bit" ByteOffset="43" BitOffset="0" DefaultValue="0" TextId="t-enable-identifier-5" ValueItemTarget="values-enable-1"/>
									<Ref ID="can-id-5" DataType="Unsigned32" ByteOffset="44" DefaultValue="0" AllowedValues="0..1073741823" TextId="t-can-identifier-5" ValueItemTarget="values-can-id-1"/>
									<Ref ID="filter-5" DataType="Bit" ByteOffset="48" BitOffset="0" DefaultValue="0" TextId="t-use-filter-mask-5" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask-5" DataType="Unsigned32" ByteOffset="49" DefaultValue="536870911" AllowedValues="0..536870911" TextId="t-filter-mask-5" ValueItemTarget="values-filter-mask"/>
									<Ref ID="enable-6" DataType="Bit" ByteOffset="53" BitOffset="0" DefaultValue="0" TextId="t-enable-identifier-6" ValueItemTarget="values-enable-1"/>
									<Ref ID="can-id-6" DataType="Unsigned32" ByteOffset="54" DefaultValue="0" AllowedValues="0..1073741823" TextId="t-can-identifier-6" ValueItemTarget="values-can-id-1"/>
									<Ref ID="filter-6" DataType="Bit" ByteOffset="58" BitOffset="0" DefaultValue="0" TextId="t-use-filter-mask-6" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask-6" DataType="Unsigned32" ByteOffset="59" DefaultValue="536870911" AllowedValues="0..536870911" TextId="t-filter-mask-6" ValueItemTarget="values-filter-mask"/>
									<Ref ID="enable-7" DataType="Bit" ByteOffset="63" BitOffset="0" DefaultValue="0" TextId="t-enable-identifier-7" ValueItemTarget="values-enable-1"/>
									<Ref ID="can-id-7" DataType="Unsigned32" ByteOffset="64" DefaultValue="0" AllowedValues="0..1073741823" TextId="t-can-identifier-7" ValueItemTarget="values-can-id-1"/>
									<Ref ID="filter-7" DataType="Bit" ByteOffset="68" BitOffset="0" DefaultValue="0" TextId="t-use-filter-mask-7" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask-7" DataType="Unsigned32" ByteOffset="69" DefaultValue="536870911" AllowedValues="0..536870911" TextId="t-filter-mask-7" ValueItemTarget="values-filter-mask"/>
									<Ref ID="enable-8" DataType="Bit" ByteOffset="73" BitOffset="0" DefaultValue="0" TextId="t-enable-identifier-8" ValueItemTarget="values-enable-1"/>
									<Ref ID="can-id-8" DataType="Unsigned32" ByteOffset="74" DefaultValue="0" AllowedValues="0..1073741823" TextId="t-can-identifier-8" ValueItemTarget="values-can-id-1"/>
									<Ref ID="filter-8" DataType="Bit" ByteOffset="78" BitOffset="0" DefaultValue="0" TextId="t-use-filter-mask-8" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask-8" DataType="Unsigned32" ByteOffset="79" DefaultValue="536870911" AllowedValues="0..536870911" TextId="t-filter-mask-8" ValueItemTarget="values-filter-mask"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-rx-fifo-1-frame-fd"/>
								<InfoText TextId="t-queues-received-frames-of-many-identifiers"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="rx-fifo-fd-5" ModuleIdentNumber="0x00040105">
					<ModuleInfo CategoryRef="category-fifos" SubCategory1Ref="category-rx-fifo">
						<Name TextId="t-rx-fifo-5-frames-fd"/>
						<InfoText TextId="t-queues-received-frames-of-many-identifiers"/>
						<OrderNumber Value="rx-fifo-fd-5"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="rx-fifo-fd-5.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-in-counter"/>
									<DataItem DataType="Unsigned8" TextId="t-received-frames"/>
									<DataItem DataType="Unsigned8" TextId="t-remaining-frames"/>
									<DataItem DataType="Unsigned8" TextId="t-missed-frames"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-1-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-1-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-1-length"/>
									<DataItem DataType="OctetString" Length="64" TextId="t-frame-1-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-2-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-2-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-2-length"/>
									<DataItem DataType="OctetString" Length="64" TextId="t-frame-2-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-3-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-3-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-3-length"/>
									<DataItem DataType="OctetString" Length="64" TextId="t-frame-3-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-4-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-4-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-4-length"/>
									<DataItem DataType="OctetString" Length="64" TextId="t-frame-4-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-5-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-5-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-5-length"/>
									<DataItem DataType="OctetString" Length="64" TextId="t-frame-5-data"/>
								</Input>
								<Output Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-out-counter"/>
								</Output>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="83">
									<Name TextId="t-parameters"/>
									<Ref ID="alarm" DataType="Bit" ByteOffset="0" BitOffset="0" DefaultValue="0" TextId="t-alarm-on-overflow" ValueItemTarget="values-alarm"/>
									<Ref ID="all-11" DataType="Bit" ByteOffset="1" BitOffset="0" DefaultValue="0" TextId="t-all-11-bit-identifiers" ValueItemTarget="values-all-11"/>
									<Ref ID="all-29" DataType="Bit" ByteOffset="2" BitOffset="0" DefaultValue="0" TextId="t-all-29-bit-identifiers" ValueItemTarget="values-all-29"/>
									<Ref ID="enable-1" DataType="Bit" ByteOffset="3" BitOffset="0" DefaultValue="0" TextId="t-enable-identifier-1" ValueItemTarget="values-enable-1"/>
									<Ref ID="can-id-1" DataType="Unsigned32" ByteOffset="4" DefaultValue="0" AllowedValues="0..1073741823" TextId="t-can-identifier-1" ValueItemTarget="values-can-id-1"/>
									<Ref ID="filter-1" DataType="Bit" ByteOffset="8" BitOffset="0" DefaultValue="0" TextId="t-use-filter-mask-1" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask-1" DataType="Unsigned32" ByteOffset="9" DefaultValue="536870911" AllowedValues="0..536870911" TextId="t-filter-mask-1" ValueItemTarget="values-filter-mask"/>
									<Ref ID="enable-2" DataType="Bit" ByteOffset="13" BitOffset="0" DefaultValue="0" TextId="t-enable-identifier-2" ValueItemTarget="values-enable-1"/>
									<Ref ID="can-id-2" DataType="Unsigned32" ByteOffset="14" DefaultValue="0" AllowedValues="0..1073741823" TextId="t-can-identifier-2" ValueItemTarget="values-can-id-1"/>
									<Ref ID="filter-2" DataType="Bit" ByteOffset="18" BitOffset="0" DefaultValue="0" TextId="t-use-filter-mask-2" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask-2" DataType="Unsigned32" ByteOffset="19" DefaultValue="536870911" AllowedValues="0..536870911" TextId="t-filter-mask-2" ValueItemTarget="values-filter-mask"/>
									<Ref ID="enable-3" DataType="Bit" ByteOffset="23" BitOffset="0" DefaultValue="0" TextId="t-enable-identifier-3" ValueItemTarget="values-enable-1"/>
									<Ref ID="can-id-3" DataType="Unsigned32" ByteOffset="24" DefaultValue="0" AllowedValues="0..1073741823" TextId="t-can-identifier-3" ValueItemTarget="values-can-id-1"/>
									<Ref ID="filter-3" DataType="Bit" ByteOffset="28" BitOffset="0" DefaultValue="0" TextId="t-use-filter-mask-3" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask-3" DataType="Unsigned32" ByteOffset="29" DefaultValue="536870911" AllowedValues="0..536870911" TextId="t-filter-mask-3" ValueItemTarget="values-filter-mask"/>
									<Ref ID="enable-4" DataType="Bit" ByteOffset="33" BitOffset="0" DefaultValue="0" TextId="t-enable-identifier-4" ValueItemTarget="values-enable-1"/>
									<Ref ID="can-id-4" DataType="Unsigned32" ByteOffset="34" DefaultValue="0" AllowedValues="0..1073741823" TextId="t-can-identifier-4" ValueItemTarget="values-can-id-1"/>
									<Ref ID="filter-4" DataType="Bit" ByteOffset="38" BitOffset="0" DefaultValue="0" TextId="t-use-filter-mask-4" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask-4" DataType="Unsigned32" ByteOffset="39" DefaultValue="536870911" AllowedValues="0..536870911" TextId="t-filter-mask-4" ValueItemTarget="values-filter-mask"/>
									<Ref ID="enable-5" DataType="Bit" ByteOffset="43" BitOffset="0" DefaultValue="0" TextId="t-enable-identifier-5" ValueItemTarget="values-enable-1"/>
									<Ref ID="can-id-5" DataType="Unsigned32" ByteOffset="44" DefaultValue="0" AllowedValues="0..1073741823" TextId="t-can-identifier-5" ValueItemTarget="values-can-id-1"/>
									<Ref ID="filter-5" DataType="Bit" ByteOffset="48" BitOffset="0" DefaultValue="0" TextId="t-use-filter-mask-5" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask-5" DataType="Unsigned32" ByteOffset="49" DefaultValue="536870911" AllowedValues="0..536870911" TextId="t-filter-mask-5" ValueItemTarget="values-filter-mask"/>
									<Ref ID="enable-6" DataType="Bit" ByteOffset="53" BitOffset="0" DefaultValue="0" TextId="t-enable-identifier-6" ValueItemTarget="values-enable-1"/>
									<Ref ID="can-id-6" DataType="Unsigned32" ByteOffset="54" DefaultValue="0" AllowedValues="0..1073741823" TextId="t-can-identifier-6" ValueItemTarget="values-can-id-1"/>
									<Ref ID="filter-6" DataType="Bit" ByteOffset="58" BitOffset="0" DefaultValue="0" TextId="t-use-filter-mask-6" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask-6" DataType="Unsigned32" ByteOffset="59" DefaultValue="536870911" AllowedValues="0..536870911" TextId="t-filter-mask-6" ValueItemTarget="values-filter-mask"/>
									<Ref ID="enable-7" DataType="Bit" ByteOffset="63" BitOffset="0" DefaultValue="0" TextId="t-enable-identifier-7" ValueItemTarget="values-enable-1"/>
									<Ref ID="can-id-7" DataType="Unsigned32" ByteOffset="64" DefaultValue="0" AllowedValues="0..1073741823" TextId="t-can-identifier-7" ValueItemTarget="values-can-id-1"/>
									<Ref ID="filter-7" DataType="Bit" ByteOffset="68" BitOffset="0" DefaultValue="0" TextId="t-use-filter-mask-7" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask-7" DataType="Unsigned32" ByteOffset="69" DefaultValue="536870911" AllowedValues="0..536870911" TextId="t-filter-mask-7" ValueItemTarget="values-filter-mask"/>
									<Ref ID="enable-8" DataType="Bit" ByteOffset="73" BitOffset="0" DefaultValue="0" TextId="t-enable-identifier-8" ValueItemTarget="values-enable-1"/>
									<Ref ID="can-id-8" DataType="Unsigned32" ByteOffset="74" DefaultValue="0" AllowedValues="0..1073741823" TextId="t-can-identifier-8" ValueItemTarget="values-can-id-1"/>
									<Ref ID="filter-8" DataType="Bit" ByteOffset="78" BitOffset="0" DefaultValue="0" TextId="t-use-filter-mask-8" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask-8" DataType="Unsigned32" ByteOffset="79" DefaultValue="536870911" AllowedValues="0..536870911" TextId="t-filter-mask-8" ValueItemTarget="values-filter-mask"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-rx-fifo-5-frames-fd"/>
								<InfoText TextId="t-queues-received-frames-of-many-identifiers"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="rx-fifo-fd-10" ModuleIdentNumber="0x0004010A">
					<ModuleInfo CategoryRef="category-fifos" SubCategory1Ref="category-rx-fifo">
						<Name TextId="t-rx-fifo-10-frames-fd"/>
						<InfoText TextId="t-queues-received-frames-of-many-identifiers"/>
						<OrderNumber Value="rx-fifo-fd-10"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="rx-fifo-fd-10.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-in-counter"/>
									<DataItem DataType="Unsigned8" TextId="t-received-frames"/>
									<DataItem DataType="Unsigned8" TextId="t-remaining-frames"/>
									<DataItem DataType="Unsigned8" TextId="t-missed-frames"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-1-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-1-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-1-length"/>
									<DataItem DataType="OctetString" Length="64" TextId="t-frame-1-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-2-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-2-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-2-length"/>
									<DataItem DataType="OctetString" Length="64" TextId="t-frame-2-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-3-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-3-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-3-length"/>
									<DataItem DataType="OctetString" Length="64" TextId="t-frame-3-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-4-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-4-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-4-length"/>
									<DataItem DataType="OctetString" Length="64" TextId="t-frame-4-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-5-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-5-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-5-length"/>
									<DataItem DataType="OctetString" Length="64" TextId="t-frame-5-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-6-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-6-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-6-length"/>
									<DataItem DataType="OctetString" Length="64" TextId="t-frame-6-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-7-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-7-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-7-length"/>
									<DataItem DataType="OctetString" Length="64" TextId="t-frame-7-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-8-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-8-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-8-length"/>
									<DataItem DataType="OctetString" Length="64" TextId="t-frame-8-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-9-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-9-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-9-length"/>
									<DataItem DataType="OctetString" Length="64" TextId="t-frame-9-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-10-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-10-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-10-length"/>
									<DataItem DataType="OctetString" Length="64" TextId="t-frame-10-data"/>
								</Input>
								<Output Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-out-counter"/>
								</Output>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="83">
									<Name TextId="t-parameters"/>
									<Ref ID="alarm" DataType="Bit" ByteOffset="0" BitOffset="0" DefaultValue="0" TextId="t-alarm-on-overflow" ValueItemTarget="values-alarm"/>
									<Ref ID="all-11" DataType="Bit" ByteOffset="1" BitOffset="0" DefaultValue="0" TextId="t-all-11-bit-identifiers" ValueItemTarget="values-all-11"/>
									<Ref ID="all-29" DataType="Bit" ByteOffset="2" BitOffset="0" DefaultValue="0" TextId="t-all-29-bit-identifiers" ValueItemTarget="values-all-29"/>
									<Ref ID="enable-1" DataType="Bit" ByteOffset="3" BitOffset="0" DefaultValue="0" TextId="t-enable-identifier-1" ValueItemTarget="values-enable-1"/>
									<Ref ID="can-id-1" DataType="Unsigned32" ByteOffset="4" DefaultValue="0" AllowedValues="0..1073741823" TextId="t-can-identifier-1" ValueItemTarget="values-can-id-1"/>
									<Ref ID="filter-1" DataType="Bit" ByteOffset="8" BitOffset="0" DefaultValue="0" TextId="t-use-filter-mask-1" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask-1" DataType="Unsigned32" ByteOffset="9" DefaultValue="536870911" AllowedValues="0..536870911" TextId="t-filter-mask-1" ValueItemTarget="values-filter-mask"/>
									<Ref ID="enable-2" DataType="Bit" ByteOffset="13" BitOffset="0" DefaultValue="0" TextId="t-enable-identifier-2" ValueItemTarget="values-enable-1"/>
									<Ref ID="can-id-2" DataType="Unsigned32" ByteOffset="14" DefaultValue="0" AllowedValues="0..1073741823" TextId="t-can-identifier-2" ValueItemTarget="values-can-id-1"/>
									<Ref ID="filter-2" DataType="Bit" ByteOffset="18" BitOffset="0" DefaultValue="0" TextId="t-use-filter-mask-2" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask-2" DataType="Unsigned32" ByteOffset="19" DefaultValue="536870911" AllowedValues="0..536870911" TextId="t-filter-mask-2" ValueItemTarget="values-filter-mask"/>
									<Ref ID="enable-3" DataType="Bit" ByteOffset="23" BitOffset="0" DefaultValue="0" TextId="t-enable-identifier-3" ValueItemTarget="values-enable-1"/>
									<Ref ID="can-id-3" DataType="Unsigned32" ByteOffset="24" DefaultValue="0" AllowedValues="0..1073741823" TextId="t-can-identifier-3" ValueItemTarget="values-can-id-1"/>
									<Ref ID="filter-3" DataType="Bit" ByteOffset="28" BitOffset="0" DefaultValue="0" TextId="t-use-filter-mask-3" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask-3" DataType="Unsigned32" ByteOffset="29" DefaultValue="536870911" AllowedValues="0..536870911" TextId="t-filter-mask-3" ValueItemTarget="values-filter-mask"/>
									<Ref ID="enable-4" DataType="Bit" ByteOffset="33" BitOffset="0" DefaultValue="0" TextId="t-enable-identifier-4" ValueItemTarget="values-enable-1"/>
									<Ref ID="can-id-4" DataType="Unsigned32" ByteOffset="34" DefaultValue="0" AllowedValues="0..1073741823" TextId="t-can-identifier-4" ValueItemTarget="values-can-id-1"/>
									<Ref ID="filter-4" DataType="Bit" ByteOffset="38" BitOffset="0" DefaultValue="0" TextId="t-use-filter-mask-4" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask-4" DataType="Unsigned32" ByteOffset="39" DefaultValue="536870911" AllowedValues="0..536870911" TextId="t-filter-mask-4" ValueItemTarget="values-filter-mask"/>
									<Ref ID="enable-5" DataType="Bit" ByteOffset="43" BitOffset="0" DefaultValue="0" TextId="t-enable-identifier-5" ValueItemTarget="values-enable-1"/>
									<Ref ID="can-id-5" DataType="Unsigned32" ByteOffset="44" DefaultValue="0" AllowedValues="0..1073741823" TextId="t-can-identifier-5" ValueItemTarget="values-can-id-1"/>
									<Ref ID="filter-5" DataType="Bit" ByteOffset="48" BitOffset="0" DefaultValue="0" TextId="t-use-filter-mask-5" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask-5" DataType="Unsigned32" ByteOffset="49" DefaultValue="536870911" AllowedValues="0..536870911" TextId="t-filter-mask-5" ValueItemTarget="values-filter-mask"/>
									<Ref ID="enable-6" DataType="Bit" ByteOffset="53" BitOffset="0" DefaultValue="0" TextId="t-enable-identifier-6" ValueItemTarget="values-enable-1"/>
									<Ref ID="can-id-6" DataType="Unsigned32" ByteOffset="54" DefaultValue="0" AllowedValues="0..1073741823" TextId="t-can-identifier-6" ValueItemTarget="values-can-id-1"/>
									<Ref ID="filter-6" DataType="Bit" ByteOffset="58" BitOffset="0" DefaultValue="0" TextId="t-use-filter-mask-6" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask-6" DataType="Unsigned32" ByteOffset="59" DefaultValue="536870911" AllowedValues="0..536870911" TextId="t-filter-mask-6" ValueItemTarget="values-filter-mask"/>
									<Ref ID="enable-7" DataType="Bit" ByteOffset="63" BitOffset="0" DefaultValue="0" TextId="t-enable-identifier-7" ValueItemTarget="values-enable-1"/>
									<Ref ID="can-id-7" DataType="Unsigned32" ByteOffset="64" DefaultValue="0" AllowedValues="0..1073741823" TextId="t-can-identifier-7" ValueItemTarget="values-can-id-1"/>
									<Ref ID="filter-7" DataType="Bit" ByteOffset="68" BitOffset="0" DefaultValue="0" TextId="t-use-filter-mask-7" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask-7" DataType="Unsigned32" ByteOffset="69" DefaultValue="536870911" AllowedValues="0..536870911" TextId="t-filter-mask-7" ValueItemTarget="values-filter-mask"/>
									<Ref ID="enable-8" DataType="Bit" ByteOffset="73" BitOffset="0" DefaultValue="0" TextId="t-enable-identifier-8" ValueItemTarget="values-enable-1"/>
									<Ref ID="can-id-8" DataType="Unsigned32" ByteOffset="74" DefaultValue="0" AllowedValues="0..1073741823" TextId="t-can-identifier-8" ValueItemTarget="values-can-id-1"/>
									<Ref ID="filter-8" DataType="Bit" ByteOffset="78" BitOffset="0" DefaultValue="0" TextId="t-use-filter-mask-8" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask-8" DataType="Unsigned32" ByteOffset="79" DefaultValue="536870911" AllowedValues="0..536870911" TextId="t-filter-mask-8" ValueItemTarget="values-filter-mask"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-rx-fifo-10-frames-fd"/>
								<InfoText TextId="t-queues-received-frames-of-many-identifiers"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="rx-fifo-fd-20" ModuleIdentNumber="0x00040114">
					<ModuleInfo CategoryRef="category-fifos" SubCategory1Ref="category-rx-fifo">
						<Name TextId="t-rx-fifo-20-frames-fd"/>
						<InfoText TextId="t-queues-received-frames-of-many-identifiers"/>
						<OrderNumber Value="rx-fifo-fd-20"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="rx-fifo-fd-20.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-in-counter"/>
									<DataItem DataType="Unsigned8" TextId="t-received-frames"/>
									<DataItem DataType="Unsigned8" TextId="t-remaining-frames"/>
									<DataItem DataType="Unsigned8" TextId="t-missed-frames"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-1-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-1-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-1-length"/>
									<DataItem DataType="OctetString" Length="64" TextId="t-frame-1-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-2-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-2-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-2-length"/>
									<DataItem DataType="OctetString" Length="64" TextId="t-frame-2-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-3-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-3-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-3-length"/>
									<DataItem DataType="OctetString" Length="64" TextId="t-frame-3-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-4-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-4-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-4-length"/>
									<DataItem DataType="OctetString" Length="64" TextId="t-frame-4-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-5-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-5-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-5-length"/>
									<DataItem DataType="OctetString" Length="64" TextId="t-frame-5-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-6-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-6-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-6-length"/>
									<DataItem DataType="OctetString" Length="64" TextId="t-frame-6-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-7-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-7-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-7-length"/>
									<DataItem DataType="OctetString" Length="64" TextId="t-frame-7-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-8-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-8-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-8-length"/>
									<DataItem DataType="OctetString" Length="64" TextId="t-frame-8-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-9-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-9-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-9-length"/>
									<DataItem DataType="OctetString" Length="64" TextId="t-frame-9-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-10-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-10-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-10-length"/>
									<DataItem DataType="OctetString" Length="64" TextId="t-frame-10-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-11-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-11-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-11-length"/>
									<DataItem DataType="OctetString" Length="64" TextId="t-frame-11-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-12-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-12-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-12-length"/>
									<DataItem DataType="OctetString" Length="64" TextId="t-frame-12-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-13-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-13-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-13-length"/>
									<DataItem DataType="OctetString" Length="64" TextId="t-frame-13-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-14-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-14-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-14-length"/>
									<DataItem DataType="OctetString" Length="64" TextId="t-frame-14-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-15-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-15-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-15-length"/>
									<DataItem DataType="OctetString" Length="64" TextId="t-frame-15-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-16-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-16-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-16-length"/>
									<DataItem DataType="OctetString" Length="64" TextId="t-frame-16-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-17-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-17-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-17-length"/>
									<DataItem DataType="OctetString" Length="64" TextId="t-frame-17-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-18-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-18-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-18-length"/>
									<DataItem DataType="OctetString" Length="64" TextId="t-frame-18-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-19-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-19-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-19-length"/>
									<DataItem DataType="OctetString" Length="64" TextId="t-frame-19-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-20-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-20-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-20-length"/>
									<DataItem DataType="OctetString" Length="64" TextId="t-frame-20-data"/>
								</Input>
								<Output Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-out-counter"/>
								</Output>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="83">
									<Name TextId="t-parameters"/>
									<Ref ID="alarm" DataType="Bit" ByteOffset="0" BitOffset="0" DefaultValue="0" TextId="t-alarm-on-overflow" ValueItemTarget="values-alarm"/>
									<Ref ID="all-11" DataType="Bit" ByteOffset="1" BitOffset="0" DefaultValue="0" TextId="t-all-11-bit-identifiers" ValueItemTarget="values-all-11"/>
									<Ref ID="all-29" DataType="Bit" ByteOffset="2" BitOffset="0" DefaultValue="0" TextId="t-all-29-bit-identifiers" ValueItemTarget="values-all-29"/>
									<Ref ID="enable-1" DataType="Bit" ByteOffset="3" BitOffset="0" DefaultValue="0" TextId="t-enable-identifier-1" ValueItemTarget="values-enable-1"/>
									<Ref ID="can-id-1" DataType="Unsigned32" ByteOffset="4" DefaultValue="0" AllowedValues="0..1073741823" TextId="t-can-identifier-1" ValueItemTarget="values-can-id-1"/>
									<Ref ID="filter-1" DataType="Bit" ByteOffset="8" BitOffset="0" DefaultValue="0" TextId="t-use-filter-mask-1" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask-1" DataType="Unsigned32" ByteOffset="9" DefaultValue="536870911" AllowedValues="0..536870911" TextId="t-filter-mask-1" ValueItemTarget="values-filter-mask"/>
									<Ref ID="enable-2" DataType="Bit" ByteOffset="13" BitOffset="0" DefaultValue="0" TextId="t-enable-identifier-2" ValueItemTarget="values-enable-1"/>
									<Ref ID="can-id-2" DataType="Unsigned32" ByteOffset="14" DefaultValue="0" AllowedValues="0..1073741823" TextId="t-can-identifier-2" ValueItemTarget="values-can-id-1"/>
									<Ref ID="filter-2" DataType="Bit" ByteOffset="18" BitOffset="0" DefaultValue="0" TextId="t-use-filter-mask-2" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask-2" DataType="Unsigned32" ByteOffset="19" DefaultValue="536870911" AllowedValues="0..536870911" TextId="t-filter-mask-2" ValueItemTarget="values-filter-mask"/>
									<Ref ID="enable-3" DataType="Bit" ByteOffset="23" BitOffset="0" DefaultValue="0" TextId="t-enable-identifier-3" ValueItemTarget="values-enable-1"/>
									<Ref ID="can-id-3" DataType="Unsigned32" ByteOffset="24" DefaultValue="0" AllowedValues="0..1073741823" TextId="t-can-identifier-3" ValueItemTarget="values-can-id-1"/>
									<Ref ID="filter-3" DataType="Bit" ByteOffset="28" BitOffset="0" DefaultValue="0" TextId="t-use-filter-mask-3" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask-3" DataType="Unsigned32" ByteOffset="29" DefaultValue="536870911" AllowedValues="0..536870911" TextId="t-filter-mask-3" ValueItemTarget="values-filter-mask"/>
									<Ref ID="enable-4" DataType="Bit" ByteOffset="33" BitOffset="0" DefaultValue="0" TextId="t-enable-identifier-4" ValueItemTarget="values-enable-1"/>
									<Ref ID="can-id-4" DataType="Unsigned32" ByteOffset="34" DefaultValue="0" AllowedValues="0..1073741823" TextId="t-can-identifier-4" ValueItemTarget="values-can-id-1"/>
									<Ref ID="filter-4" DataType="Bit" ByteOffset="38" BitOffset="0" DefaultValue="0" TextId="t-use-filter-mask-4" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask-4" DataType="Unsigned32" ByteOffset="39" DefaultValue="536870911" AllowedValues="0..536870911" TextId="t-filter-mask-4" ValueItemTarget="values-filter-mask"/>
									<Ref ID="enable-5" DataType="Bit" ByteOffset="43" BitOffset="0" DefaultValue="0" TextId="t-enable-identifier-5" ValueItemTarget="values-enable-1"/>
									<Ref ID="can-id-5" DataType="Unsigned32" ByteOffset="44" DefaultValue="0" AllowedValues="0..1073741823" TextId="t-can-identifier-5" ValueItemTarget="values-can-id-1"/>
									<Ref ID="filter-5" DataType="Bit" ByteOffset="48" BitOffset="0" DefaultValue="0" TextId="t-use-filter-mask-5" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask-5" DataType="Unsigned32" ByteOffset="49" DefaultValue="536870911" AllowedValues="0..536870911" TextId="t-filter-mask-5" ValueItemTarget="values-filter-mask"/>
									<Ref ID="enable-6" DataType="Bit" ByteOffset="53" BitOffset="0" DefaultValue="0" TextId="t-enable-identifier-6" ValueItemTarget="values-enable-1"/>
									<Ref ID="can-id-6" DataType="Unsigned32" ByteOffset="54" DefaultValue="0" AllowedValues="0..1073741823" TextId="t-can-identifier-6" ValueItemTarget="values-can-id-1"/>
									<Ref ID="filter-6" DataType="Bit" ByteOffset="58" BitOffset="0" DefaultValue="0" TextId="t-use-filter-mask-6" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask-6" DataType="Unsigned32" ByteOffset="59" DefaultValue="536870911" AllowedValues="0..536870911" TextId="t-filter-mask-6" ValueItemTarget="values-filter-mask"/>
									<Ref ID="enable-7" DataType="Bit" ByteOffset="63" BitOffset="0" DefaultValue="0" TextId="t-enable-identifier-7" ValueItemTarget="values-enable-1"/>
									<Ref ID="can-id-7" DataType="Unsigned32" ByteOffset="64" DefaultValue="0" AllowedValues="0..1073741823" TextId="t-can-identifier-7" ValueItemTarget="values-can-id-1"/>
									<Ref ID="filter-7" DataType="Bit" ByteOffset="68" BitOffset="0" DefaultValue="0" TextId="t-use-filter-mask-7" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask-7" DataType="Unsigned32" ByteOffset="69" DefaultValue="536870911" AllowedValues="0..536870911" TextId="t-filter-mask-7" ValueItemTarget="values-filter-mask"/>
									<Ref ID="enable-8" DataType="Bit" ByteOffset="73" BitOffset="0" DefaultValue="0" TextId="t-enable-identifier-8" ValueItemTarget="values-enable-1"/>
									<Ref ID="can-id-8" DataType="Unsigned32" ByteOffset="74" DefaultValue="0" AllowedValues="0..1073741823" TextId="t-can-identifier-8" ValueItemTarget="values-can-id-1"/>
									<Ref ID="filter-8" DataType="Bit" ByteOffset="78" BitOffset="0" DefaultValue="0" TextId="t-use-filter-mask-8" ValueItemTarget="values-filter"/>
									<Ref ID="filter-mask-8" DataType="Unsigned32" ByteOffset="79" DefaultValue="536870911" AllowedValues="0..536870911" TextId="t-filter-mask-8" ValueItemTarget="values-filter-mask"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-rx-fifo-20-frames-fd"/>
								<InfoText TextId="t-queues-received-frames-of-many-identifiers"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="tx-fifo-1" ModuleIdentNumber="0x00050001">
					<ModuleInfo CategoryRef="category-fifos" SubCategory1Ref="category-tx-fifo">
						<Name TextId="t-tx-fifo-1-frame"/>
						<InfoText TextId="t-sends-frames-of-any-identifier-in"/>
						<OrderNumber Value="tx-fifo-1"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="tx-fifo-1.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-in-counter"/>
								</Input>
								<Output Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-out-counter"/>
									<DataItem DataType="Unsigned8" TextId="t-frames-to-send"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-1-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-1-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-1-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-1-data"/>
								</Output>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="1">
									<Name TextId="t-parameters"/>
									<Ref ID="alarm" DataType="Bit" ByteOffset="0" BitOffset="0" DefaultValue="0" TextId="t-alarm-on-overflow" ValueItemTarget="values-alarm.2"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-tx-fifo-1-frame"/>
								<InfoText TextId="t-sends-frames-of-any-identifier-in"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="tx-fifo-5" ModuleIdentNumber="0x00050005">
					<ModuleInfo CategoryRef="category-fifos" SubCategory1Ref="category-tx-fifo">
						<Name TextId="t-tx-fifo-5-frames"/>
						<InfoText TextId="t-sends-frames-of-any-identifier-in"/>
						<OrderNumber Value="tx-fifo-5"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="tx-fifo-5.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-in-counter"/>
								</Input>
								<Output Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-out-counter"/>
									<DataItem DataType="Unsigned8" TextId="t-frames-to-send"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-1-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-1-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-1-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-1-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-2-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-2-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-2-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-2-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-3-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-3-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-3-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-3-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-4-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-4-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-4-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-4-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-5-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-5-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-5-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-5-data"/>
								</Output>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="1">
									<Name TextId="t-parameters"/>
									<Ref ID="alarm" DataType="Bit" ByteOffset="0" BitOffset="0" DefaultValue="0" TextId="t-alarm-on-overflow" ValueItemTarget="values-alarm.2"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-tx-fifo-5-frames"/>
								<InfoText TextId="t-sends-frames-of-any-identifier-in"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="tx-fifo-10" ModuleIdentNumber="0x0005000A">
					<ModuleInfo CategoryRef="category-fifos" SubCategory1Ref="category-tx-fifo">
						<Name TextId="t-tx-fifo-10-frames"/>
						<InfoText TextId="t-sends-frames-of-any-identifier-in"/>
						<OrderNumber Value="tx-fifo-10"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="tx-fifo-10.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-in-counter"/>
								</Input>
								<Output Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-out-counter"/>
									<DataItem DataType="Unsigned8" TextId="t-frames-to-send"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-1-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-1-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-1-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-1-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-2-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-2-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-2-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-2-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-3-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-3-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-3-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-3-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-4-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-4-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-4-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-4-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-5-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-5-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-5-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-5-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-6-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-6-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-6-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-6-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-7-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-7-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-7-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-7-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-8-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-8-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-8-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-8-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-9-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-9-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-9-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-9-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-10-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-10-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-10-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-10-data"/>
								</Output>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="1">
									<Name TextId="t-parameters"/>
									<Ref ID="alarm" DataType="Bit" ByteOffset="0" BitOffset="0" DefaultValue="0" TextId="t-alarm-on-overflow" ValueItemTarget="values-alarm.2"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-tx-fifo-10-frames"/>
								<InfoText TextId="t-sends-frames-of-any-identifier-in"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="tx-fifo-50" ModuleIdentNumber="0x00050032">
					<ModuleInfo CategoryRef="category-fifos" SubCategory1Ref="category-tx-fifo">
						<Name TextId="t-tx-fifo-50-frames"/>
						<InfoText TextId="t-sends-frames-of-any-identifier-in"/>
						<OrderNumber Value="tx-fifo-50"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="tx-fifo-50.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-in-counter"/>
								</Input>
								<Output Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-out-counter"/>
									<DataItem DataType="Unsigned8" TextId="t-frames-to-send"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-1-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-1-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-1-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-1-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-2-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-2-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-2-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-2-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-3-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-3-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-3-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-3-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-4-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-4-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-4-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-4-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-5-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-5-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-5-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-5-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-6-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-6-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-6-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-6-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-7-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-7-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-7-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-7-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-8-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-8-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-8-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-8-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-9-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-9-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-9-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-9-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-10-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-10-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-10-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-10-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-11-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-11-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-11-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-11-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-12-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-12-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-12-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-12-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-13-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-13-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-13-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-13-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-14-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-14-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-14-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-14-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-15-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-15-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-15-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-15-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-16-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-16-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-16-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-16-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-17-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-17-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-17-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-17-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-18-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-18-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-18-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-18-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-19-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-19-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-19-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-19-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-20-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-20-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-20-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-20-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-21-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-21-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-21-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-21-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-22-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-22-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-22-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-22-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-23-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-23-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-23-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-23-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-24-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-24-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-24-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-24-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-25-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-25-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-25-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-25-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-26-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-26-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-26-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-26-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-27-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-27-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-27-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-27-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-28-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-28-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-28-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-28-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-29-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-29-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-29-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-29-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-30-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-30-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-30-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-30-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-31-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-31-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-31-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-31-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-32-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-32-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-32-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-32-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-33-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-33-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-33-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-33-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-34-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-34-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-34-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-34-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-35-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-35-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-35-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-35-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-36-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-36-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-36-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-36-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-37-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-37-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-37-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-37-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-38-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-38-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-38-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-38-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-39-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-39-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-39-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-39-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-40-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-40-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-40-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-40-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-41-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-41-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-41-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-41-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-42-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-42-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-42-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-42-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-43-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-43-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-43-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-43-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-44-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-44-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-44-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-44-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-45-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-45-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-45-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-45-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-46-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-46-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-46-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-46-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-47-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-47-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-47-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-47-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-48-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-48-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-48-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-48-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-49-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-49-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-49-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-49-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-50-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-50-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-50-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-50-data"/>
								</Output>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="1">
									<Name TextId="t-parameters"/>
									<Ref ID="alarm" DataType="Bit" ByteOffset="0" BitOffset="0" DefaultValue="0" TextId="t-alarm-on-overflow" ValueItemTarget="values-alarm.2"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-tx-fifo-50-frames"/>
								<InfoText TextId="t-sends-frames-of-any-identifier-in"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="tx-fifo-100" ModuleIdentNumber="0x00050064">
					<ModuleInfo CategoryRef="category-fifos" SubCategory1Ref="category-tx-fifo">
						<Name TextId="t-tx-fifo-100-frames"/>
						<InfoText TextId="t-sends-frames-of-any-identifier-in"/>
						<OrderNumber Value="tx-fifo-100"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="tx-fifo-100.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-in-counter"/>
								</Input>
								<Output Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-out-counter"/>
									<DataItem DataType="Unsigned8" TextId="t-frames-to-send"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-1-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-1-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-1-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-1-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-2-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-2-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-2-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-2-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-3-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-3-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-3-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-3-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-4-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-4-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-4-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-4-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-5-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-5-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-5-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-5-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-6-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-6-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-6-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-6-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-7-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-7-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-7-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-7-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-8-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-8-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-8-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-8-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-9-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-9-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-9-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-9-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-10-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-10-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-10-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-10-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-11-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-11-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-11-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-11-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-12-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-12-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-12-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-12-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-13-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-13-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-13-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-13-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-14-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-14-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-14-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-14-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-15-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-15-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-15-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-15-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-16-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-16-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-16-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-16-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-17-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-17-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-17-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-17-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-18-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-18-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-18-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-18-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-19-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-19-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-19-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-19-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-20-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-20-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-20-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-20-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-21-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-21-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-21-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-21-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-22-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-22-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-22-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-22-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-23-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-23-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-23-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-23-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-24-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-24-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-24-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-24-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-25-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-25-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-25-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-25-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-26-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-26-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-26-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-26-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-27-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-27-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-27-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-27-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-28-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-28-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-28-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-28-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-29-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-29-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-29-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-29-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-30-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-30-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-30-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-30-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-31-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-31-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-31-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-31-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-32-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-32-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-32-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-32-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-33-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-33-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-33-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-33-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-34-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-34-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-34-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-34-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-35-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-35-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-35-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-35-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-36-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-36-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-36-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-36-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-37-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-37-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-37-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-37-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-38-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-38-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-38-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-38-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-39-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-39-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-39-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-39-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-40-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-40-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-40-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-40-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-41-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-41-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-41-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-41-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-42-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-42-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-42-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-42-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-43-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-43-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-43-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-43-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-44-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-44-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-44-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-44-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-45-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-45-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-45-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-45-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-46-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-46-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-46-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-46-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-47-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-47-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-47-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-47-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-48-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-48-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-48-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-48-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-49-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-49-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-49-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-49-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-50-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-50-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-50-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-50-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-51-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-51-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-51-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-51-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-52-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-52-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-52-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-52-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-53-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-53-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-53-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-53-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-54-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-54-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-54-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-54-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-55-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-55-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-55-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-55-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-56-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-56-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-56-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-56-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-57-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-57-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-57-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-57-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-58-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-58-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-58-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-58-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-59-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-59-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-59-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-59-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-60-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-60-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-60-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-60-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-61-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-61-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-61-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-61-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-62-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-62-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-62-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-62-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-63-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-63-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-63-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-63-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-64-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-64-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-64-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-64-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-65-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-65-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-65-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-65-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-66-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-66-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-66-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-66-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-67-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-67-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-67-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-67-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-68-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-68-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-68-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-68-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-69-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-69-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-69-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-69-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-70-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-70-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-70-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-70-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-71-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-71-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-71-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-71-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-72-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-72-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-72-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-72-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-73-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-73-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-73-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-73-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-74-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-74-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-74-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-74-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-75-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-75-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-75-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-75-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-76-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-76-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-76-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-76-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-77-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-77-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-77-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-77-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-78-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-78-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-78-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-78-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-79-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-79-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-79-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-79-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-80-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-80-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-80-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-80-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-81-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-81-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-81-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-81-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-82-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-82-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-82-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-82-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-83-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-83-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-83-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-83-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-84-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-84-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-84-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-84-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-85-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-85-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-85-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-85-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-86-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-86-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-86-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-86-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-87-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-87-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-87-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-87-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-88-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-88-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-88-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-88-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-89-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-89-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-89-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-89-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-90-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-90-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-90-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-90-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-91-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-91-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-91-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-91-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-92-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-92-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-92-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-92-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-93-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-93-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-93-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-93-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-94-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-94-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-94-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-94-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-95-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-95-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-95-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-95-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-96-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-96-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-96-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-96-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-97-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-97-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-97-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-97-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-98-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-98-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-98-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-98-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-99-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-99-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-99-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-99-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-100-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-100-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-100-length"/>
									<DataItem DataType="OctetString" Length="8" TextId="t-frame-100-data"/>
								</Output>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="1">
									<Name TextId="t-parameters"/>
									<Ref ID="alarm" DataType="Bit" ByteOffset="0" BitOffset="0" DefaultValue="0" TextId="t-alarm-on-overflow" ValueItemTarget="values-alarm.2"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-tx-fifo-100-frames"/>
								<InfoText TextId="t-sends-frames-of-any-identifier-in"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="tx-fifo-fd-1" ModuleIdentNumber="0x00050101">
					<ModuleInfo CategoryRef="category-fifos" SubCategory1Ref="category-tx-fifo">
						<Name TextId="t-tx-fifo-1-frame-fd"/>
						<InfoText TextId="t-sends-frames-of-any-identifier-in"/>
						<OrderNumber Value="tx-fifo-fd-1"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="tx-fifo-fd-1.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-in-counter"/>
								</Input>
								<Output Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-out-counter"/>
									<DataItem DataType="Unsigned8" TextId="t-frames-to-send"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-1-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-1-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-1-length"/>
									<DataItem DataType="OctetString" Length="64" TextId="t-frame-1-data"/>
								</Output>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="1">
									<Name TextId="t-parameters"/>
									<Ref ID="alarm" DataType="Bit" ByteOffset="0" BitOffset="0" DefaultValue="0" TextId="t-alarm-on-overflow" ValueItemTarget="values-alarm.2"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-tx-fifo-1-frame-fd"/>
								<InfoText TextId="t-sends-frames-of-any-identifier-in"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="tx-fifo-fd-5" ModuleIdentNumber="0x00050105">
					<ModuleInfo CategoryRef="category-fifos" SubCategory1Ref="category-tx-fifo">
						<Name TextId="t-tx-fifo-5-frames-fd"/>
						<InfoText TextId="t-sends-frames-of-any-identifier-in"/>
						<OrderNumber Value="tx-fifo-fd-5"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="tx-fifo-fd-5.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-in-counter"/>
								</Input>
								<Output Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-out-counter"/>
									<DataItem DataType="Unsigned8" TextId="t-frames-to-send"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-1-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-1-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-1-length"/>
									<DataItem DataType="OctetString" Length="64" TextId="t-frame-1-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-2-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-2-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-2-length"/>
									<DataItem DataType="OctetString" Length="64" TextId="t-frame-2-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-3-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-3-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-3-length"/>
									<DataItem DataType="OctetString" Length="64" TextId="t-frame-3-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-4-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-4-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-4-length"/>
									<DataItem DataType="OctetString" Length="64" TextId="t-frame-4-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-5-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-5-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-5-length"/>
									<DataItem DataType="OctetString" Length="64" TextId="t-frame-5-data"/>
								</Output>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="1">
									<Name TextId="t-parameters"/>
									<Ref ID="alarm" DataType="Bit" ByteOffset="0" BitOffset="0" DefaultValue="0" TextId="t-alarm-on-overflow" ValueItemTarget="values-alarm.2"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-tx-fifo-5-frames-fd"/>
								<InfoText TextId="t-sends-frames-of-any-identifier-in"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="tx-fifo-fd-10" ModuleIdentNumber="0x0005010A">
					<ModuleInfo CategoryRef="category-fifos" SubCategory1Ref="category-tx-fifo">
						<Name TextId="t-tx-fifo-10-frames-fd"/>
						<InfoText TextId="t-sends-frames-of-any-identifier-in"/>
						<OrderNumber Value="tx-fifo-fd-10"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="tx-fifo-fd-10.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-in-counter"/>
								</Input>
								<Output Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-out-counter"/>
									<DataItem DataType="Unsigned8" TextId="t-frames-to-send"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-1-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-1-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-1-length"/>
									<DataItem DataType="OctetString" Length="64" TextId="t-frame-1-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-2-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-2-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-2-length"/>
									<DataItem DataType="OctetString" Length="64" TextId="t-frame-2-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-3-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-3-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-3-length"/>
									<DataItem DataType="OctetString" Length="64" TextId="t-frame-3-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-4-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-4-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-4-length"/>
									<DataItem DataType="OctetString" Length="64" TextId="t-frame-4-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-5-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-5-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-5-length"/>
									<DataItem DataType="OctetString" Length="64" TextId="t-frame-5-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-6-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-6-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-6-length"/>
									<DataItem DataType="OctetString" Length="64" TextId="t-frame-6-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-7-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-7-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-7-length"/>
									<DataItem DataType="OctetString" Length="64" TextId="t-frame-7-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-8-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-8-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-8-length"/>
									<DataItem DataType="OctetString" Length="64" TextId="t-frame-8-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-9-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-9-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-9-length"/>
									<DataItem DataType="OctetString" Length="64" TextId="t-frame-9-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-10-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-10-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-10-length"/>
									<DataItem DataType="OctetString" Length="64" TextId="t-frame-10-data"/>
								</Output>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="1">
									<Name TextId="t-parameters"/>
									<Ref ID="alarm" DataType="Bit" ByteOffset="0" BitOffset="0" DefaultValue="0" TextId="t-alarm-on-overflow" ValueItemTarget="values-alarm.2"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-tx-fifo-10-frames-fd"/>
								<InfoText TextId="t-sends-frames-of-any-identifier-in"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="tx-fifo-fd-20" ModuleIdentNumber="0x00050114">
					<ModuleInfo CategoryRef="category-fifos" SubCategory1Ref="category-tx-fifo">
						<Name TextId="t-tx-fifo-20-frames-fd"/>
						<InfoText TextId="t-sends-frames-of-any-identifier-in"/>
						<OrderNumber Value="tx-fifo-fd-20"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="tx-fifo-fd-20.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-in-counter"/>
								</Input>
								<Output Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-out-counter"/>
									<DataItem DataType="Unsigned8" TextId="t-frames-to-send"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-1-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-1-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-1-length"/>
									<DataItem DataType="OctetString" Length="64" TextId="t-frame-1-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-2-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-2-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-2-length"/>
									<DataItem DataType="OctetString" Length="64" TextId="t-frame-2-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-3-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-3-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-3-length"/>
									<DataItem DataType="OctetString" Length="64" TextId="t-frame-3-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-4-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-4-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-4-length"/>
									<DataItem DataType="OctetString" Length="64" TextId="t-frame-4-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-5-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-5-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-5-length"/>
									<DataItem DataType="OctetString" Length="64" TextId="t-frame-5-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-6-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-6-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-6-length"/>
									<DataItem DataType="OctetString" Length="64" TextId="t-frame-6-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-7-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-7-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-7-length"/>
									<DataItem DataType="OctetString" Length="64" TextId="t-frame-7-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-8-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-8-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-8-length"/>
									<DataItem DataType="OctetString" Length="64" TextId="t-frame-8-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-9-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-9-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-9-length"/>
									<DataItem DataType="OctetString" Length="64" TextId="t-frame-9-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-10-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-10-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-10-length"/>
									<DataItem DataType="OctetString" Length="64" TextId="t-frame-10-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-11-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-11-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-11-length"/>
									<DataItem DataType="OctetString" Length="64" TextId="t-frame-11-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-12-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-12-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-12-length"/>
									<DataItem DataType="OctetString" Length="64" TextId="t-frame-12-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-13-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-13-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-13-length"/>
									<DataItem DataType="OctetString" Length="64" TextId="t-frame-13-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-14-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-14-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-14-length"/>
									<DataItem DataType="OctetString" Length="64" TextId="t-frame-14-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-15-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-15-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-15-length"/>
									<DataItem DataType="OctetString" Length="64" TextId="t-frame-15-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-16-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-16-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-16-length"/>
									<DataItem DataType="OctetString" Length="64" TextId="t-frame-16-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-17-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-17-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-17-length"/>
									<DataItem DataType="OctetString" Length="64" TextId="t-frame-17-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-18-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-18-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-18-length"/>
									<DataItem DataType="OctetString" Length="64" TextId="t-frame-18-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-19-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-19-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-19-length"/>
									<DataItem DataType="OctetString" Length="64" TextId="t-frame-19-data"/>
									<DataItem DataType="Unsigned32" TextId="t-frame-20-identifier"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-20-dlc-and-flags"/>
									<DataItem DataType="Unsigned8" TextId="t-frame-20-length"/>
									<DataItem DataType="OctetString" Length="64" TextId="t-frame-20-data"/>
								</Output>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="1">
									<Name TextId="t-parameters"/>
									<Ref ID="alarm" DataType="Bit" ByteOffset="0" BitOffset="0" DefaultValue="0" TextId="t-alarm-on-overflow" ValueItemTarget="values-alarm.2"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-tx-fifo-20-frames-fd"/>
								<InfoText TextId="t-sends-frames-of-any-identifier-in"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="window-in" ModuleIdentNumber="0x00060001">
					<ModuleInfo CategoryRef="category-communication-window">
						<Name TextId="t-communication-window-input"/>
						<InfoText TextId="t-sends-and-receives-one-classic-frame"/>
						<OrderNumber Value="window-in"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="window-in.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned16" TextId="t-identifier-bits-15-to-0"/>
									<DataItem DataType="Unsigned16" TextId="t-identifier-bits-31-to-16"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-2"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-3"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-4"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-5"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-6"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-7"/>
									<DataItem DataType="Unsigned8" TextId="t-number-of-data-bytes"/>
									<DataItem DataType="Unsigned8" TextId="t-in-counter"/>
									<DataItem DataType="Unsigned8" TextId="t-remaining-frames"/>
									<DataItem DataType="Unsigned8" TextId="t-4-if-a-frame-was-received"/>
								</Input>
							</IOData>
							<ModuleInfo>
								<Name TextId="t-communication-window-input"/>
								<InfoText TextId="t-sends-and-receives-one-classic-frame"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="window-out" ModuleIdentNumber="0x00060002">
					<ModuleInfo CategoryRef="category-communication-window">
						<Name TextId="t-communication-window-output"/>
						<InfoText TextId="t-sends-and-receives-one-classic-frame"/>
						<OrderNumber Value="window-out"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="window-out.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Output Consistency="All items consistency">
									<DataItem DataType="Unsigned16" TextId="t-identifier-bits-15-to-0"/>
									<DataItem DataType="Unsigned16" TextId="t-identifier-bits-31-to-16"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-0"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-1"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-2"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-3"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-4"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-5"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-6"/>
									<DataItem DataType="Unsigned8" TextId="t-data-byte-7"/>
									<DataItem DataType="Unsigned8" TextId="t-number-of-data-bytes"/>
									<DataItem DataType="Unsigned8" TextId="t-out-counter"/>
									<DataItem DataType="Unsigned8" TextId="t-subcommand"/>
									<DataItem DataType="Unsigned8" TextId="t-command"/>
								</Output>
							</IOData>
							<ModuleInfo>
								<Name TextId="t-communication-window-output"/>
								<InfoText TextId="t-sends-and-receives-one-classic-frame"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="bus-status" ModuleIdentNumber="0x00070001">
					<ModuleInfo CategoryRef="category-bus-statistics">
						<Name TextId="t-bus-status"/>
						<InfoText TextId="t-the-state-of-the-can-bus"/>
						<OrderNumber Value="bus-status"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="bus-status.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-bus-state"/>
								</Input>
							</IOData>
							<ModuleInfo>
								<Name TextId="t-bus-status"/>
								<InfoText TextId="t-the-state-of-the-can-bus"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="bus-load" ModuleIdentNumber="0x00070002">
					<ModuleInfo CategoryRef="category-bus-statistics">
						<Name TextId="t-bus-load"/>
						<InfoText TextId="t-the-share-of-time-in-which"/>
						<OrderNumber Value="bus-load"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="bus-load.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned8" TextId="t-bus-load.2"/>
								</Input>
							</IOData>
							<RecordDataList>
								<ParameterRecordDataItem Index="1" Length="3">
									<Name TextId="t-parameters"/>
									<Ref ID="interval" DataType="Unsigned16" ByteOffset="0" DefaultValue="1000" AllowedValues="1..65535" TextId="t-update-interval-ms" ValueItemTarget="values-interval"/>
									<Ref ID="threshold" DataType="Unsigned8" ByteOffset="2" DefaultValue="0" AllowedValues="0..100" TextId="t-alarm-threshold" ValueItemTarget="values-threshold"/>
								</ParameterRecordDataItem>
							</RecordDataList>
							<ModuleInfo>
								<Name TextId="t-bus-load"/>
								<InfoText TextId="t-the-share-of-time-in-which"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="rx-counter" ModuleIdentNumber="0x00070003">
					<ModuleInfo CategoryRef="category-bus-statistics">
						<Name TextId="t-rx-counter"/>
						<InfoText TextId="t-counts-the-frames-that-other-nodes"/>
						<OrderNumber Value="rx-counter"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="rx-counter.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned32" TextId="t-frames-received"/>
								</Input>
							</IOData>
							<ModuleInfo>
								<Name TextId="t-rx-counter"/>
								<InfoText TextId="t-counts-the-frames-that-other-nodes"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
				<ModuleItem ID="tx-counter" ModuleIdentNumber="0x00070004">
					<ModuleInfo CategoryRef="category-bus-statistics">
						<Name TextId="t-tx-counter"/>
						<InfoText TextId="t-counts-the-gateway-s-frames-that"/>
						<OrderNumber Value="tx-counter"/>
					</ModuleInfo>
					<VirtualSubmoduleList>
						<VirtualSubmoduleItem ID="tx-counter.submodule" SubmoduleIdentNumber="0x00000001" FixedInSubslots="1" MayIssueProcessAlarm="false">
							<IOData>
								<Input Consistency="All items consistency">
									<DataItem DataType="Unsigned32" TextId="t-frames-sent"/>
								</Input>
							</IOData>
							<ModuleInfo>
								<Name TextId="t-tx-counter"/>
								<InfoText TextId="t-counts-the-gateway-s-frames-that"/>
							</ModuleInfo>
						</VirtualSubmoduleItem>
					</VirtualSubmoduleList>
				</ModuleItem>
			</ModuleList>
			<ValueList>
				<ValueItem ID="values-bitrate">
					<Help TextId="t-it-must-be-the-same-on"/>
					<Assignments>
						<Assign TextId="t-500-kbit-s" Content="500000"/>
						<Assign TextId="t-1-mbit-s" Content="1000000"/>
						<Assign TextId="t-800-kbit-s" Content="800000"/>
						<Assign TextId="t-666-6-kbit-s" Content="666666"/>
						<Assign TextId="t-333-3-kbit-s" Content="333333"/>
						<Assign TextId="t-250-kbit-s" Content="250000"/>
						<Assign TextId="t-166-6-kbit-s" Content="166666"/>
						<Assign TextId="t-125-kbit-s" Content="125000"/>
						<Assign TextId="t-100-kbit-s" Content="100000"/>
						<Assign TextId="t-83-3-kbit-s" Content="83333"/>
						<Assign TextId="t-66-6-kbit-s" Content="66666"/>
						<Assign TextId="t-50-kbit-s" Content="50000"/>
						<Assign TextId="t-33-3-kbit-s" Content="33333"/>
						<Assign TextId="t-20-kbit-s" Content="20000"/>
						<Assign TextId="t-12-5-kbit-s" Content="12500"/>
						<Assign TextId="t-10-kbit-s" Content="10000"/>
						<Assign TextId="t-leave-the-interface-as-it-is" Content="0"/>
					</Assignments>
				</ValueItem>
				<ValueItem ID="values-timestamp-resolution">
					<Help TextId="t-the-time-that-one-tick-of"/>
					<Assignments>
						<Assign TextId="t-1-ms" Content="1000"/>
						<Assign TextId="t-100-s" Content="100"/>
						<Assign TextId="t-10-s" Content="10"/>
						<Assign TextId="t-1-s" Content="1"/>
					</Assignments>
				</ValueItem>
				<ValueItem ID="values-alarm-level">
					<Help TextId="t-the-bus-state-from-which-a"/>
					<Assignments>
						<Assign TextId="t-error-passive" Content="128"/>
						<Assign TextId="t-warning" Content="64"/>
						<Assign TextId="t-bus-off" Content="192"/>
						<Assign TextId="t-no-alarm" Content="0"/>
					</Assignments>
				</ValueItem>
				<ValueItem ID="values-fd">
					<Help TextId="t-turns-can-fd-on-every-module"/>
				</ValueItem>
				<ValueItem ID="values-data-bitrate">
					<Help TextId="t-the-bit-rate-in-the-data"/>
					<Assignments>
						<Assign TextId="t-same-as-the-bit-rate" Content="0"/>
						<Assign TextId="t-250-kbit-s" Content="250000"/>
						<Assign TextId="t-500-kbit-s" Content="500000"/>
						<Assign TextId="t-1-mbit-s" Content="1000000"/>
						<Assign TextId="t-2-mbit-s" Content="2000000"/>
						<Assign TextId="t-2-5-mbit-s" Content="2500000"/>
						<Assign TextId="t-4-mbit-s" Content="4000000"/>
						<Assign TextId="t-5-mbit-s" Content="5000000"/>
						<Assign TextId="t-8-mbit-s" Content="8000000"/>
					</Assignments>
				</ValueItem>
				<ValueItem ID="values-can-id">
					<Help TextId="t-in-decimal"/>
				</ValueItem>
				<ValueItem ID="values-format">
					<Help TextId="t-the-highest-bit-stands-for-data"/>
				</ValueItem>
				<ValueItem ID="values-rtr-at-start">
					<Help TextId="t-sends-a-remote-frame-whenever-the"/>
				</ValueItem>
				<ValueItem ID="values-rtr-cycle">
					<Help TextId="t-sends-a-remote-frame-at-this"/>
				</ValueItem>
				<ValueItem ID="values-filter">
					<Help TextId="t-also-receives-identifiers-that-differ-only"/>
				</ValueItem>
				<ValueItem ID="values-filter-mask">
					<Help TextId="t-the-bits-of-the-identifier-that"/>
				</ValueItem>
				<ValueItem ID="values-fd.2">
					<Help TextId="t-receives-fd-frames-only-otherwise-it"/>
				</ValueItem>
				<ValueItem ID="values-timeout">
					<Help TextId="t-after-this-time-without-a-frame"/>
				</ValueItem>
				<ValueItem ID="values-cycle">
					<Help TextId="t-sends-the-frame-at-this-interval"/>
				</ValueItem>
				<ValueItem ID="values-cyclic-only">
					<Help TextId="t-a-change-of-the-data-or"/>
				</ValueItem>
				<ValueItem ID="values-fd.3">
					<Help TextId="t-sends-an-fd-frame-in-place"/>
				</ValueItem>
				<ValueItem ID="values-no-brs">
					<Help TextId="t-sends-the-data-phase-of-an"/>
				</ValueItem>
				<ValueItem ID="values-dlc-flags">
					<Help TextId="t-the-data-length-code-plus-128"/>
				</ValueItem>
				<ValueItem ID="values-on-run">
					<Help TextId="t-sends-the-frame-when-the-plc"/>
				</ValueItem>
				<ValueItem ID="values-on-stop">
					<Help TextId="t-sends-the-frame-when-the-plc.2"/>
				</ValueItem>
				<ValueItem ID="values-on-disconnect">
					<Help TextId="t-sends-the-frame-when-the-connection"/>
				</ValueItem>
				<ValueItem ID="values-alarm">
					<Help TextId="t-raises-a-diagnosis-when-a-frame"/>
				</ValueItem>
				<ValueItem ID="values-all-11">
					<Help TextId="t-receives-every-frame-with-an-11"/>
				</ValueItem>
				<ValueItem ID="values-all-29">
					<Help TextId="t-receives-every-frame-with-a-29"/>
				</ValueItem>
				<ValueItem ID="values-enable-1">
					<Help TextId="t-receives-frames-with-the-identifier-below"/>
				</ValueItem>
				<ValueItem ID="values-can-id-1">
					<Help TextId="t-in-decimal-add-536870912-bit-29"/>
				</ValueItem>
				<ValueItem ID="values-alarm.2">
					<Help TextId="t-raises-a-diagnosis-while-frames-must"/>
				</ValueItem>
				<ValueItem ID="values-interval">
					<Help TextId="t-the-time-over-which-the-load"/>
				</ValueItem>
				<ValueItem ID="values-threshold">
					<Help TextId="t-a-higher-load-raises-a-diagnosis"/>
				</ValueItem>
			</ValueList>
			<ChannelDiagList>
				<ChannelDiagItem ErrorType="256">
					<Name TextId="t-this-kind-of-module-is-plugged"/>
					<Help TextId="t-keep-one-rx-fifo-one-tx"/>
				</ChannelDiagItem>
				<ChannelDiagItem ErrorType="257">
					<Name TextId="t-the-communication-window-lacks-its-other"/>
					<Help TextId="t-plug-both-the-input-and-the"/>
				</ChannelDiagItem>
				<ChannelDiagItem ErrorType="258">
					<Name TextId="t-this-module-needs-can-fd-which"/>
					<Help TextId="t-turn-can-fd-on-in-the"/>
				</ChannelDiagItem>
				<ChannelDiagItem ErrorType="259">
					<Name TextId="t-the-data-bit-rate-is-below"/>
					<Help TextId="t-raise-the-data-bit-rate-in"/>
				</ChannelDiagItem>
				<ChannelDiagItem ErrorType="260">
					<Name TextId="t-an-identifier-or-a-length-is"/>
					<Help TextId="t-add-536870912-to-a-29-bit"/>
				</ChannelDiagItem>
				<ChannelDiagItem ErrorType="261">
					<Name TextId="t-slot-0-has-no-valid-parameters"/>
					<Help TextId="t-use-the-gateway-of-the-current"/>
				</ChannelDiagItem>
				<ChannelDiagItem ErrorType="272">
					<Name TextId="t-the-can-interface-cannot-be-set"/>
					<Help TextId="t-choose-a-bit-rate-and-a"/>
				</ChannelDiagItem>
				<ChannelDiagItem ErrorType="273">
					<Name TextId="t-frames-from-the-plc-could-not"/>
					<Help TextId="t-check-the-can-cable-the-termination"/>
				</ChannelDiagItem>
				<ChannelDiagItem ErrorType="274">
					<Name TextId="t-received-can-frames-were-lost"/>
					<Help TextId="t-the-can-controller-or-the-host"/>
				</ChannelDiagItem>
				<ChannelDiagItem ErrorType="288">
					<Name TextId="t-no-can-frame-within-the-timeout"/>
					<Help TextId="t-check-that-the-sending-node-runs"/>
				</ChannelDiagItem>
			</ChannelDiagList>
			<CategoryList>
				<CategoryItem ID="category-inputs-11-bit-identifier" TextId="t-inputs-11-bit-identifier"/>
				<CategoryItem ID="category-data-only" TextId="t-data-only"/>
				<CategoryItem ID="category-inputs-29-bit-identifier" TextId="t-inputs-29-bit-identifier"/>
				<CategoryItem ID="category-with-counter" TextId="t-with-counter"/>
				<CategoryItem ID="category-with-timestamp" TextId="t-with-timestamp"/>
				<CategoryItem ID="category-outputs-11-bit-identifier" TextId="t-outputs-11-bit-identifier"/>
				<CategoryItem ID="category-sent-on-change" TextId="t-sent-on-change"/>
				<CategoryItem ID="category-outputs-29-bit-identifier" TextId="t-outputs-29-bit-identifier"/>
				<CategoryItem ID="category-sent-by-counter" TextId="t-sent-by-counter"/>
				<CategoryItem ID="category-static-frames" TextId="t-static-frames"/>
				<CategoryItem ID="category-fifos" TextId="t-fifos"/>
				<CategoryItem ID="category-rx-fifo" TextId="t-rx-fifo"/>
				<CategoryItem ID="category-tx-fifo" TextId="t-tx-fifo"/>
				<CategoryItem ID="category-communication-window" TextId="t-communication-window"/>
				<CategoryItem ID="category-bus-statistics" TextId="t-bus-statistics"/>
			</CategoryList>
			<ExternalTextList>
				<PrimaryLanguage>
					<Text TextId="t-a-gateway-between-profinet-io-and" Value="A gateway between PROFINET IO and CAN or CAN FD"/>
					<Text TextId="t-pncan-gateway" Value="pncan gateway"/>
					<Text TextId="t-exchanges-can-and-can-fd-frames" Value="Exchanges CAN and CAN FD frames with the PLC. The settings of the CAN bus are this module&apos;s parameters."/>
					<Text TextId="t-interface" Value="Interface"/>
					<Text TextId="t-port-1" Value="Port 1"/>
					<Text TextId="t-parameters" Value="Parameters"/>
					<Text TextId="t-can-bit-rate" Value="CAN bit rate"/>
					<Text TextId="t-timestamp-resolution" Value="Timestamp resolution"/>
					<Text TextId="t-alarm-level" Value="Alarm level"/>
					<Text TextId="t-can-fd" Value="CAN FD"/>
					<Text TextId="t-can-fd-data-bit-rate" Value="CAN FD data bit rate"/>
					<Text TextId="t-pncan-gateway-2-ports" Value="pncan gateway, 2 ports"/>
					<Text TextId="t-port-2" Value="Port 2"/>
					<Text TextId="t-input-11-bit-1-byte" Value="Input 11-bit, 1 byte"/>
					<Text TextId="t-holds-the-data-of-the-last" Value="Holds the data of the last frame with its identifier."/>
					<Text TextId="t-data-byte-0" Value="Data byte 0"/>
					<Text TextId="t-can-identifier" Value="CAN identifier"/>
					<Text TextId="t-format-byte-swapping" Value="Format (byte swapping)"/>
					<Text TextId="t-rtr-at-start" Value="RTR at start"/>
					<Text TextId="t-rtr-cycle-time-ms" Value="RTR cycle time [ms]"/>
					<Text TextId="t-use-the-filter-mask" Value="Use the filter mask"/>
					<Text TextId="t-filter-mask" Value="Filter mask"/>
					<Text TextId="t-can-fd-frame" Value="CAN FD frame"/>
					<Text TextId="t-timeout-ms" Value="Timeout [ms]"/>
					<Text TextId="t-input-11-bit-2-bytes" Value="Input 11-bit, 2 bytes"/>
					<Text TextId="t-data-byte-1" Value="Data byte 1"/>
					<Text TextId="t-input-11-bit-3-bytes" Value="Input 11-bit, 3 bytes"/>
					<Text TextId="t-data-byte-2" Value="Data byte 2"/>
					<Text TextId="t-input-11-bit-4-bytes" Value="Input 11-bit, 4 bytes"/>
					<Text TextId="t-data-byte-3" Value="Data byte 3"/>
					<Text TextId="t-input-11-bit-5-bytes" Value="Input 11-bit, 5 bytes"/>
					<Text TextId="t-data-byte-4" Value="Data byte 4"/>
					<Text TextId="t-input-11-bit-6-bytes" Value="Input 11-bit, 6 bytes"/>
					<Text TextId="t-data-byte-5" Value="Data byte 5"/>
					<Text TextId="t-input-11-bit-7-bytes" Value="Input 11-bit, 7 bytes"/>
					<Text TextId="t-data-byte-6" Value="Data byte 6"/>
					<Text TextId="t-input-11-bit-8-bytes" Value="Input 11-bit, 8 bytes"/>
					<Text TextId="t-data-byte-7" Value="Data byte 7"/>
					<Text TextId="t-input-11-bit-12-bytes-fd" Value="Input 11-bit, 12 bytes (FD)"/>
					<Text TextId="t-data-byte-8" Value="Data byte 8"/>
					<Text TextId="t-data-byte-9" Value="Data byte 9"/>
					<Text TextId="t-data-byte-10" Value="Data byte 10"/>
					<Text TextId="t-data-byte-11" Value="Data byte 11"/>
					<Text TextId="t-input-11-bit-16-bytes-fd" Value="Input 11-bit, 16 bytes (FD)"/>
					<Text TextId="t-data-byte-12" Value="Data byte 12"/>
					<Text TextId="t-data-byte-13" Value="Data byte 13"/>
					<Text TextId="t-data-byte-14" Value="Data byte 14"/>
					<Text TextId="t-data-byte-15" Value="Data byte 15"/>
					<Text TextId="t-input-11-bit-20-bytes-fd" Value="Input 11-bit, 20 bytes (FD)"/>
					<Text TextId="t-data-byte-16" Value="Data byte 16"/>
					<Text TextId="t-data-byte-17" Value="Data byte 17"/>
					<Text TextId="t-data-byte-18" Value="Data byte 18"/>
					<Text TextId="t-data-byte-19" Value="Data byte 19"/>
					<Text TextId="t-input-11-bit-24-bytes-fd" Value="Input 11-bit, 24 bytes (FD)"/>
					<Text TextId="t-data-byte-20" Value="Data byte 20"/>
					<Text TextId="t-data-byte-21" Value="Data byte 21"/>
					<Text TextId="t-data-byte-22" Value="Data byte 22"/>
					<Text TextId="t-data-byte-23" Value="Data byte 23"/>
					<Text TextId="t-input-11-bit-32-bytes-fd" Value="Input 11-bit, 32 bytes (FD)"/>
					<Text TextId="t-data-byte-24" Value="Data byte 24"/>
					<Text TextId="t-data-byte-25" Value="Data byte 25"/>
					<Text TextId="t-data-byte-26" Value="Data byte 26"/>
					<Text TextId="t-data-byte-27" Value="Data byte 27"/>
					<Text TextId="t-data-byte-28" Value="Data byte 28"/>
					<Text TextId="t-data-byte-29" Value="Data byte 29"/>
					<Text TextId="t-data-byte-30" Value="Data byte 30"/>
					<Text TextId="t-data-byte-31" Value="Data byte 31"/>
					<Text TextId="t-input-11-bit-48-bytes-fd" Value="Input 11-bit, 48 bytes (FD)"/>
					<Text TextId="t-data-byte-32" Value="Data byte 32"/>
					<Text TextId="t-data-byte-33" Value="Data byte 33"/>
					<Text TextId="t-data-byte-34" Value="Data byte 34"/>
					<Text TextId="t-data-byte-35" Value="Data byte 35"/>
					<Text TextId="t-data-byte-36" Value="Data byte 36"/>
					<Text TextId="t-data-byte-37" Value="Data byte 37"/>
					<Text TextId="t-data-byte-38" Value="Data byte 38"/>
					<Text TextId="t-data-byte-39" Value="Data byte 39"/>
					<Text TextId="t-data-byte-40" Value="Data byte 40"/>
					<Text TextId="t-data-byte-41" Value="Data byte 41"/>
					<Text TextId="t-data-byte-42" Value="Data byte 42"/>
					<Text TextId="t-data-byte-43" Value="Data byte 43"/>
					<Text TextId="t-data-byte-44" Value="Data byte 44"/>
					<Text TextId="t-data-byte-45" Value="Data byte 45"/>
					<Text TextId="t-data-byte-46" Value="Data byte 46"/>
					<Text TextId="t-data-byte-47" Value="Data byte 47"/>
					<Text TextId="t-input-11-bit-64-bytes-fd" Value="Input 11-bit, 64 bytes (FD)"/>
					<Text TextId="t-data-byte-48" Value="Data byte 48"/>
					<Text TextId="t-data-byte-49" Value="Data byte 49"/>
					<Text TextId="t-data-byte-50" Value="Data byte 50"/>
					<Text TextId="t-data-byte-51" Value="Data byte 51"/>
					<Text TextId="t-data-byte-52" Value="Data byte 52"/>
					<Text TextId="t-data-byte-53" Value="Data byte 53"/>
					<Text TextId="t-data-byte-54" Value="Data byte 54"/>
					<Text TextId="t-data-byte-55" Value="Data byte 55"/>
					<Text TextId="t-data-byte-56" Value="Data byte 56"/>
					<Text TextId="t-data-byte-57" Value="Data byte 57"/>
					<Text TextId="t-data-byte-58" Value="Data byte 58"/>
					<Text TextId="t-data-byte-59" Value="Data byte 59"/>
					<Text TextId="t-data-byte-60" Value="Data byte 60"/>
					<Text TextId="t-data-byte-61" Value="Data byte 61"/>
					<Text TextId="t-data-byte-62" Value="Data byte 62"/>
					<Text TextId="t-data-byte-63" Value="Data byte 63"/>
					<Text TextId="t-input-29-bit-1-byte" Value="Input 29-bit, 1 byte"/>
					<Text TextId="t-input-29-bit-2-bytes" Value="Input 29-bit, 2 bytes"/>
					<Text TextId="t-input-29-bit-3-bytes" Value="Input 29-bit, 3 bytes"/>
					<Text TextId="t-input-29-bit-4-bytes" Value="Input 29-bit, 4 bytes"/>
					<Text TextId="t-input-29-bit-5-bytes" Value="Input 29-bit, 5 bytes"/>
					<Text TextId="t-input-29-bit-6-bytes" Value="Input 29-bit, 6 bytes"/>
					<Text TextId="t-input-29-bit-7-bytes" Value="Input 29-bit, 7 bytes"/>
					<Text TextId="t-input-29-bit-8-bytes" Value="Input 29-bit, 8 bytes"/>
					<Text TextId="t-input-29-bit-12-bytes-fd" Value="Input 29-bit, 12 bytes (FD)"/>
					<Text TextId="t-input-29-bit-16-bytes-fd" Value="Input 29-bit, 16 bytes (FD)"/>
					<Text TextId="t-input-29-bit-20-bytes-fd" Value="Input 29-bit, 20 bytes (FD)"/>
					<Text TextId="t-input-29-bit-24-bytes-fd" Value="Input 29-bit, 24 bytes (FD)"/>
					<Text TextId="t-input-29-bit-32-bytes-fd" Value="Input 29-bit, 32 bytes (FD)"/>
					<Text TextId="t-input-29-bit-48-bytes-fd" Value="Input 29-bit, 48 bytes (FD)"/>
					<Text TextId="t-input-29-bit-64-bytes-fd" Value="Input 29-bit, 64 bytes (FD)"/>
					<Text TextId="t-input-11-bit-1-byte-counter" Value="Input 11-bit, 1 byte, counter"/>
					<Text TextId="t-counts-the-frames-with-its-identifier" Value="Counts the frames with its identifier, and holds the data of the last one."/>
					<Text TextId="t-frame-counter" Value="Frame counter"/>
					<Text TextId="t-input-11-bit-2-bytes-counter" Value="Input 11-bit, 2 bytes, counter"/>
					<Text TextId="t-input-11-bit-3-bytes-counter" Value="Input 11-bit, 3 bytes, counter"/>
					<Text TextId="t-input-11-bit-4-bytes-counter" Value="Input 11-bit, 4 bytes, counter"/>
					<Text TextId="t-input-11-bit-5-bytes-counter" Value="Input 11-bit, 5 bytes, counter"/>
					<Text TextId="t-input-11-bit-6-bytes-counter" Value="Input 11-bit, 6 bytes, counter"/>
					<Text TextId="t-input-11-bit-7-bytes-counter" Value="Input 11-bit, 7 bytes, counter"/>
					<Text TextId="t-input-11-bit-8-bytes-counter" Value="Input 11-bit, 8 bytes, counter"/>
					<Text TextId="t-input-11-bit-12-bytes-fd.2" Value="Input 11-bit, 12 bytes (FD), counter"/>
					<Text TextId="t-input-11-bit-16-bytes-fd.2" Value="Input 11-bit, 16 bytes (FD), counter"/>
					<Text TextId="t-input-11-bit-20-bytes-fd.2" Value="Input 11-bit, 20 bytes (FD), counter"/>
					<Text TextId="t-input-11-bit-24-bytes-fd.2" Value="Input 11-bit, 24 bytes (FD), counter"/>
					<Text TextId="t-input-11-bit-32-bytes-fd.2" Value="Input 11-bit, 32 bytes (FD), counter"/>
					<Text TextId="t-input-11-bit-48-bytes-fd.2" Value="Input 11-bit, 48 bytes (FD), counter"/>
					<Text TextId="t-input-11-bit-64-bytes-fd.2" Value="Input 11-bit, 64 bytes (FD), counter"/>
					<Text TextId="t-input-29-bit-1-byte-counter" Value="Input 29-bit, 1 byte, counter"/>
					<Text TextId="t-input-29-bit-2-bytes-counter" Value="Input 29-bit, 2 bytes, counter"/>
					<Text TextId="t-input-29-bit-3-bytes-counter" Value="Input 29-bit, 3 bytes, counter"/>
					<Text TextId="t-input-29-bit-4-bytes-counter" Value="Input 29-bit, 4 bytes, counter"/>
					<Text TextId="t-input-29-bit-5-bytes-counter" Value="Input 29-bit, 5 bytes, counter"/>
					<Text TextId="t-input-29-bit-6-bytes-counter" Value="Input 29-bit, 6 bytes, counter"/>
					<Text TextId="t-input-29-bit-7-bytes-counter" Value="Input 29-bit, 7 bytes, counter"/>
					<Text TextId="t-input-29-bit-8-bytes-counter" Value="Input 29-bit, 8 bytes, counter"/>
					<Text TextId="t-input-29-bit-12-bytes-fd.2" Value="Input 29-bit, 12 bytes (FD), counter"/>
					<Text TextId="t-input-29-bit-16-bytes-fd.2" Value="Input 29-bit, 16 bytes (FD), counter"/>
					<Text TextId="t-input-29-bit-20-bytes-fd.2" Value="Input 29-bit, 20 bytes (FD), counter"/>
					<Text TextId="t-input-29-bit-24-bytes-fd.2" Value="Input 29-bit, 24 bytes (FD), counter"/>
					<Text TextId="t-input-29-bit-32-bytes-fd.2" Value="Input 29-bit, 32 bytes (FD), counter"/>
					<Text TextId="t-input-29-bit-48-bytes-fd.2" Value="Input 29-bit, 48 bytes (FD), counter"/>
					<Text TextId="t-input-29-bit-64-bytes-fd.2" Value="Input 29-bit, 64 bytes (FD), counter"/>
					<Text TextId="t-input-11-bit-1-byte-timestamp" Value="Input 11-bit, 1 byte, timestamp"/>
					<Text TextId="t-holds-the-time-and-the-data" Value="Holds the time and the data of the last frame with its identifier."/>
					<Text TextId="t-timestamp" Value="Timestamp"/>
					<Text TextId="t-input-11-bit-2-bytes-timestamp" Value="Input 11-bit, 2 bytes, timestamp"/>
					<Text TextId="t-input-11-bit-3-bytes-timestamp" Value="Input 11-bit, 3 bytes, timestamp"/>
					<Text TextId="t-input-11-bit-4-bytes-timestamp" Value="Input 11-bit, 4 bytes, timestamp"/>
					<Text TextId="t-input-11-bit-5-bytes-timestamp" Value="Input 11-bit, 5 bytes, timestamp"/>
					<Text TextId="t-input-11-bit-6-bytes-timestamp" Value="Input 11-bit, 6 bytes, timestamp"/>
					<Text TextId="t-input-11-bit-7-bytes-timestamp" Value="Input 11-bit, 7 bytes, timestamp"/>
					<Text TextId="t-input-11-bit-8-bytes-timestamp" Value="Input 11-bit, 8 bytes, timestamp"/>
					<Text TextId="t-input-11-bit-12-bytes-fd.3" Value="Input 11-bit, 12 bytes (FD), timestamp"/>
					<Text TextId="t-input-11-bit-16-bytes-fd.3" Value="Input 11-bit, 16 bytes (FD), timestamp"/>
					<Text TextId="t-input-11-bit-20-bytes-fd.3" Value="Input 11-bit, 20 bytes (FD), timestamp"/>
					<Text TextId="t-input-11-bit-24-bytes-fd.3" Value="Input 11-bit, 24 bytes (FD), timestamp"/>
					<Text TextId="t-input-11-bit-32-bytes-fd.3" Value="Input 11-bit, 32 bytes (FD), timestamp"/>
					<Text TextId="t-input-11-bit-48-bytes-fd.3" Value="Input 11-bit, 48 bytes (FD), timestamp"/>
					<Text TextId="t-input-11-bit-64-bytes-fd.3" Value="Input 11-bit, 64 bytes (FD), timestamp"/>
					<Text TextId="t-input-29-bit-1-byte-timestamp" Value="Input 29-bit, 1 byte, timestamp"/>
					<Text TextId="t-input-29-bit-2-bytes-timestamp" Value="Input 29-bit, 2 bytes, timestamp"/>
					<Text TextId="t-input-29-bit-3-bytes-timestamp" Value="Input 29-bit, 3 bytes, timestamp"/>
					<Text TextId="t-input-29-bit-4-bytes-timestamp" Value="Input 29-bit, 4 bytes, timestamp"/>
					<Text TextId="t-input-29-bit-5-bytes-timestamp" Value="Input 29-bit, 5 bytes, timestamp"/>
					<Text TextId="t-input-29-bit-6-bytes-timestamp" Value="Input 29-bit, 6 bytes, timestamp"/>
					<Text TextId="t-input-29-bit-7-bytes-timestamp" Value="Input 29-bit, 7 bytes, timestamp"/>
					<Text TextId="t-input-29-bit-8-bytes-timestamp" Value="Input 29-bit, 8 bytes, timestamp"/>
					<Text TextId="t-input-29-bit-12-bytes-fd.3" Value="Input 29-bit, 12 bytes (FD), timestamp"/>
					<Text TextId="t-input-29-bit-16-bytes-fd.3" Value="Input 29-bit, 16 bytes (FD), timestamp"/>
					<Text TextId="t-input-29-bit-20-bytes-fd.3" Value="Input 29-bit, 20 bytes (FD), timestamp"/>
					<Text TextId="t-input-29-bit-24-bytes-fd.3" Value="Input 29-bit, 24 bytes (FD), timestamp"/>
					<Text TextId="t-input-29-bit-32-bytes-fd.3" Value="Input 29-bit, 32 bytes (FD), timestamp"/>
					<Text TextId="t-input-29-bit-48-bytes-fd.3" Value="Input 29-bit, 48 bytes (FD), timestamp"/>
					<Text TextId="t-input-29-bit-64-bytes-fd.3" Value="Input 29-bit, 64 bytes (FD), timestamp"/>
					<Text TextId="t-output-11-bit-1-byte" Value="Output 11-bit, 1 byte"/>
					<Text TextId="t-sends-a-frame-whenever-its-data" Value="Sends a frame whenever its data changes."/>
					<Text TextId="t-cycle-time-ms" Value="Cycle time [ms]"/>
					<Text TextId="t-send-only-at-the-cycle-time" Value="Send only at the cycle time"/>
					<Text TextId="t-no-bit-rate-switch" Value="No bit rate switch"/>
					<Text TextId="t-output-11-bit-2-bytes" Value="Output 11-bit, 2 bytes"/>
					<Text TextId="t-output-11-bit-3-bytes" Value="Output 11-bit, 3 bytes"/>
					<Text TextId="t-output-11-bit-4-bytes" Value="Output 11-bit, 4 bytes"/>
					<Text TextId="t-output-11-bit-5-bytes" Value="Output 11-bit, 5 bytes"/>
					<Text TextId="t-output-11-bit-6-bytes" Value="Output 11-bit, 6 bytes"/>
					<Text TextId="t-output-11-bit-7-bytes" Value="Output 11-bit, 7 bytes"/>
					<Text TextId="t-output-11-bit-8-bytes" Value="Output 11-bit, 8 bytes"/>
					<Text TextId="t-output-11-bit-12-bytes-fd" Value="Output 11-bit, 12 bytes (FD)"/>
					<Text TextId="t-output-11-bit-16-bytes-fd" Value="Output 11-bit, 16 bytes (FD)"/>
					<Text TextId="t-output-11-bit-20-bytes-fd" Value="Output 11-bit, 20 bytes (FD)"/>
					<Text TextId="t-output-11-bit-24-bytes-fd" Value="Output 11-bit, 24 bytes (FD)"/>
					<Text TextId="t-output-11-bit-32-bytes-fd" Value="Output 11-bit, 32 bytes (FD)"/>
					<Text TextId="t-output-11-bit-48-bytes-fd" Value="Output 11-bit, 48 bytes (FD)"/>
					<Text TextId="t-output-11-bit-64-bytes-fd" Value="Output 11-bit, 64 bytes (FD)"/>
					<Text TextId="t-output-29-bit-1-byte" Value="Output 29-bit, 1 byte"/>
					<Text TextId="t-output-29-bit-2-bytes" Value="Output 29-bit, 2 bytes"/>
					<Text TextId="t-output-29-bit-3-bytes" Value="Output 29-bit, 3 bytes"/>
					<Text TextId="t-output-29-bit-4-bytes" Value="Output 29-bit, 4 bytes"/>
					<Text TextId="t-output-29-bit-5-bytes" Value="Output 29-bit, 5 bytes"/>
					<Text TextId="t-output-29-bit-6-bytes" Value="Output 29-bit, 6 bytes"/>
					<Text TextId="t-output-29-bit-7-bytes" Value="Output 29-bit, 7 bytes"/>
					<Text TextId="t-output-29-bit-8-bytes" Value="Output 29-bit, 8 bytes"/>
					<Text TextId="t-output-29-bit-12-bytes-fd" Value="Output 29-bit, 12 bytes (FD)"/>
					<Text TextId="t-output-29-bit-16-bytes-fd" Value="Output 29-bit, 16 bytes (FD)"/>
					<Text TextId="t-output-29-bit-20-bytes-fd" Value="Output 29-bit, 20 bytes (FD)"/>
					<Text TextId="t-output-29-bit-24-bytes-fd" Value="Output 29-bit, 24 bytes (FD)"/>
					<Text TextId="t-output-29-bit-32-bytes-fd" Value="Output 29-bit, 32 bytes (FD)"/>
					<Text TextId="t-output-29-bit-48-bytes-fd" Value="Output 29-bit, 48 bytes (FD)"/>
					<Text TextId="t-output-29-bit-64-bytes-fd" Value="Output 29-bit, 64 bytes (FD)"/>
					<Text TextId="t-output-11-bit-1-byte-controlled" Value="Output 11-bit, 1 byte, controlled"/>
					<Text TextId="t-sends-one-frame-for-each-step" Value="Sends one frame for each step of the Out-Counter. The In-Counter follows when the frame has been on the bus."/>
					<Text TextId="t-in-counter" Value="In-Counter"/>
					<Text TextId="t-out-counter" Value="Out-Counter"/>
					<Text TextId="t-output-11-bit-2-bytes-controlled" Value="Output 11-bit, 2 bytes, controlled"/>
					<Text TextId="t-output-11-bit-3-bytes-controlled" Value="Output 11-bit, 3 bytes, controlled"/>
					<Text TextId="t-output-11-bit-4-bytes-controlled" Value="Output 11-bit, 4 bytes, controlled"/>
					<Text TextId="t-output-11-bit-5-bytes-controlled" Value="Output 11-bit, 5 bytes, controlled"/>
					<Text TextId="t-output-11-bit-6-bytes-controlled" Value="Output 11-bit, 6 bytes, controlled"/>
					<Text TextId="t-output-11-bit-7-bytes-controlled" Value="Output 11-bit, 7 bytes, controlled"/>
					<Text TextId="t-output-11-bit-8-bytes-controlled" Value="Output 11-bit, 8 bytes, controlled"/>
					<Text TextId="t-output-11-bit-12-bytes-fd.2" Value="Output 11-bit, 12 bytes (FD), controlled"/>
					<Text TextId="t-output-11-bit-16-bytes-fd.2" Value="Output 11-bit, 16 bytes (FD), controlled"/>
					<Text TextId="t-output-11-bit-20-bytes-fd.2" Value="Output 11-bit, 20 bytes (FD), controlled"/>
					<Text TextId="t-output-11-bit-24-bytes-fd.2" Value="Output 11-bit, 24 bytes (FD), controlled"/>
					<Text TextId="t-output-11-bit-32-bytes-fd.2" Value="Output 11-bit, 32 bytes (FD), controlled"/>
					<Text TextId="t-output-11-bit-48-bytes-fd.2" Value="Output 11-bit, 48 bytes (FD), controlled"/>
					<Text TextId="t-output-11-bit-64-bytes-fd.2" Value="Output 11-bit, 64 bytes (FD), controlled"/>
					<Text TextId="t-output-29-bit-1-byte-controlled" Value="Output 29-bit, 1 byte, controlled"/>
					<Text TextId="t-output-29-bit-2-bytes-controlled" Value="Output 29-bit, 2 bytes, controlled"/>
					<Text TextId="t-output-29-bit-3-bytes-controlled" Value="Output 29-bit, 3 bytes, controlled"/>
					<Text TextId="t-output-29-bit-4-bytes-controlled" Value="Output 29-bit, 4 bytes, controlled"/>
					<Text TextId="t-output-29-bit-5-bytes-controlled" Value="Output 29-bit, 5 bytes, controlled"/>
					<Text TextId="t-output-29-bit-6-bytes-controlled" Value="Output 29-bit, 6 bytes, controlled"/>
					<Text TextId="t-output-29-bit-7-bytes-controlled" Value="Output 29-bit, 7 bytes, controlled"/>
					<Text TextId="t-output-29-bit-8-bytes-controlled" Value="Output 29-bit, 8 bytes, controlled"/>
					<Text TextId="t-output-29-bit-12-bytes-fd.2" Value="Output 29-bit, 12 bytes (FD), controlled"/>
					<Text TextId="t-output-29-bit-16-bytes-fd.2" Value="Output 29-bit, 16 bytes (FD), controlled"/>
					<Text TextId="t-output-29-bit-20-bytes-fd.2" Value="Output 29-bit, 20 bytes (FD), controlled"/>
					<Text TextId="t-output-29-bit-24-bytes-fd.2" Value="Output 29-bit, 24 bytes (FD), controlled"/>
					<Text TextId="t-output-29-bit-32-bytes-fd.2" Value="Output 29-bit, 32 bytes (FD), controlled"/>
					<Text TextId="t-output-29-bit-48-bytes-fd.2" Value="Output 29-bit, 48 bytes (FD), controlled"/>
					<Text TextId="t-output-29-bit-64-bytes-fd.2" Value="Output 29-bit, 64 bytes (FD), controlled"/>
					<Text TextId="t-static-frame-11-bit" Value="Static frame 11-bit"/>
					<Text TextId="t-sends-a-fixed-frame-when-the" Value="Sends a fixed frame when the PLC goes to RUN or STOP, when it disconnects, or cyclically."/>
					<Text TextId="t-dlc-and-flags" Value="DLC and flags"/>
					<Text TextId="t-send-on-run" Value="Send on RUN"/>
					<Text TextId="t-send-on-stop" Value="Send on STOP"/>
					<Text TextId="t-send-on-disconnect" Value="Send on disconnect"/>
					<Text TextId="t-static-frame-11-bit-fd" Value="Static frame 11-bit (FD)"/>
					<Text TextId="t-static-frame-29-bit" Value="Static frame 29-bit"/>
					<Text TextId="t-static-frame-29-bit-fd" Value="Static frame 29-bit (FD)"/>
					<Text TextId="t-rx-fifo-1-frame" Value="RX-FIFO, 1 frame"/>
					<Text TextId="t-queues-received-frames-of-many-identifiers" Value="Queues received frames of many identifiers. Each step of the Out-Counter fetches the next ones, and 255 empties the queue. Only one RX-FIFO can be used."/>
					<Text TextId="t-received-frames" Value="Received frames"/>
					<Text TextId="t-remaining-frames" Value="Remaining frames"/>
					<Text TextId="t-missed-frames" Value="Missed frames"/>
					<Text TextId="t-frame-1-identifier" Value="Frame 1 identifier"/>
					<Text TextId="t-frame-1-dlc-and-flags" Value="Frame 1 DLC and flags"/>
					<Text TextId="t-frame-1-length" Value="Frame 1 length"/>
					<Text TextId="t-frame-1-data" Value="Frame 1 data"/>
					<Text TextId="t-alarm-on-overflow" Value="Alarm on overflow"/>
					<Text TextId="t-all-11-bit-identifiers" Value="All 11-bit identifiers"/>
					<Text TextId="t-all-29-bit-identifiers" Value="All 29-bit identifiers"/>
					<Text TextId="t-enable-identifier-1" Value="Enable identifier 1"/>
					<Text TextId="t-can-identifier-1" Value="CAN identifier 1"/>
					<Text TextId="t-use-filter-mask-1" Value="Use filter mask 1"/>
					<Text TextId="t-filter-mask-1" Value="Filter mask 1"/>
					<Text TextId="t-enable-identifier-2" Value="Enable identifier 2"/>
					<Text TextId="t-can-identifier-2" Value="CAN identifier 2"/>
					<Text TextId="t-use-filter-mask-2" Value="Use filter mask 2"/>
					<Text TextId="t-filter-mask-2" Value="Filter mask 2"/>
					<Text TextId="t-enable-identifier-3" Value="Enable identifier 3"/>
					<Text TextId="t-can-identifier-3" Value="CAN identifier 3"/>
					<Text TextId="t-use-filter-mask-3" Value="Use filter mask 3"/>
					<Text TextId="t-filter-mask-3" Value="Filter mask 3"/>
					<Text TextId="t-enable-identifier-4" Value="Enable identifier 4"/>
					<Text TextId="t-can-identifier-4" Value="CAN identifier 4"/>
					<Text TextId="t-use-filter-mask-4" Value="Use filter mask 4"/>
					<Text TextId="t-filter-mask-4" Value="Filter mask 4"/>
					<Text TextId="t-enable-identifier-5" Value="Enable identifier 5"/>
					<Text TextId="t-can-identifier-5" Value="CAN identifier 5"/>
					<Text TextId="t-use-filter-mask-5" Value="Use filter mask 5"/>
					<Text TextId="t-filter-mask-5" Value="Filter mask 5"/>
					<Text TextId="t-enable-identifier-6" Value="Enable identifier 6"/>
					<Text TextId="t-can-identifier-6" Value="CAN identifier 6"/>
					<Text TextId="t-use-filter-mask-6" Value="Use filter mask 6"/>
					<Text TextId="t-filter-mask-6" Value="Filter mask 6"/>
					<Text TextId="t-enable-identifier-7" Value="Enable identifier 7"/>
					<Text TextId="t-can-identifier-7" Value="CAN identifier 7"/>
					<Text TextId="t-use-filter-mask-7" Value="Use filter mask 7"/>
					<Text TextId="t-filter-mask-7" Value="Filter mask 7"/>
					<Text TextId="t-enable-identifier-8" Value="Enable identifier 8"/>
					<Text TextId="t-can-identifier-8" Value="CAN identifier 8"/>
					<Text TextId="t-use-filter-mask-8" Value="Use filter mask 8"/>
					<Text TextId="t-filter-mask-8" Value="Filter mask 8"/>
					<Text TextId="t-rx-fifo-5-frames" Value="RX-FIFO, 5 frames"/>
					<Text TextId="t-frame-2-identifier" Value="Frame 2 identifier"/>
					<Text TextId="t-frame-2-dlc-and-flags" Value="Frame 2 DLC and flags"/>
					<Text TextId="t-frame-2-length" Value="Frame 2 length"/>
					<Text TextId="t-frame-2-data" Value="Frame 2 data"/>
					<Text TextId="t-frame-3-identifier" Value="Frame 3 identifier"/>
					<Text TextId="t-frame-3-dlc-and-flags" Value="Frame 3 DLC and flags"/>
					<Text TextId="t-frame-3-length" Value="Frame 3 length"/>
					<Text TextId="t-frame-3-data" Value="Frame 3 data"/>
					<Text TextId="t-frame-4-identifier" Value="Frame 4 identifier"/>
					<Text TextId="t-frame-4-dlc-and-flags" Value="Frame 4 DLC and flags"/>
					<Text TextId="t-frame-4-length" Value="Frame 4 length"/>
					<Text TextId="t-frame-4-data" Value="Frame 4 data"/>
					<Text TextId="t-frame-5-identifier" Value="Frame 5 identifier"/>
					<Text TextId="t-frame-5-dlc-and-flags" Value="Frame 5 DLC and flags"/>
					<Text TextId="t-frame-5-length" Value="Frame 5 length"/>
					<Text TextId="t-frame-5-data" Value="Frame 5 data"/>
					<Text TextId="t-rx-fifo-10-frames" Value="RX-FIFO, 10 frames"/>
					<Text TextId="t-frame-6-identifier" Value="Frame 6 identifier"/>
					<Text TextId="t-frame-6-dlc-and-flags" Value="Frame 6 DLC and flags"/>
					<Text TextId="t-frame-6-length" Value="Frame 6 length"/>
					<Text TextId="t-frame-6-data" Value="Frame 6 data"/>
					<Text TextId="t-frame-7-identifier" Value="Frame 7 identifier"/>
					<Text TextId="t-frame-7-dlc-and-flags" Value="Frame 7 DLC and flags"/>
					<Text TextId="t-frame-7-length" Value="Frame 7 length"/>
					<Text TextId="t-frame-7-data" Value="Frame 7 data"/>
					<Text TextId="t-frame-8-identifier" Value="Frame 8 identifier"/>
					<Text TextId="t-frame-8-dlc-and-flags" Value="Frame 8 DLC and flags"/>
					<Text TextId="t-frame-8-length" Value="Frame 8 length"/>
					<Text TextId="t-frame-8-data" Value="Frame 8 data"/>
					<Text TextId="t-frame-9-identifier" Value="Frame 9 identifier"/>
					<Text TextId="t-frame-9-dlc-and-flags" Value="Frame 9 DLC and flags"/>
					<Text TextId="t-frame-9-length" Value="Frame 9 length"/>
					<Text TextId="t-frame-9-data" Value="Frame 9 data"/>
					<Text TextId="t-frame-10-identifier" Value="Frame 10 identifier"/>
					<Text TextId="t-frame-10-dlc-and-flags" Value="Frame 10 DLC and flags"/>
					<Text TextId="t-frame-10-length" Value="Frame 10 length"/>
					<Text TextId="t-frame-10-data" Value="Frame 10 data"/>
					<Text TextId="t-rx-fifo-50-frames" Value="RX-FIFO, 50 frames"/>
					<Text TextId="t-frame-11-identifier" Value="Frame 11 identifier"/>
					<Text TextId="t-frame-11-dlc-and-flags" Value="Frame 11 DLC and flags"/>
					<Text TextId="t-frame-11-length" Value="Frame 11 length"/>
					<Text TextId="t-frame-11-data" Value="Frame 11 data"/>
					<Text TextId="t-frame-12-identifier" Value="Frame 12 identifier"/>
					<Text TextId="t-frame-12-dlc-and-flags" Value="Frame 12 DLC and flags"/>
					<Text TextId="t-frame-12-length" Value="Frame 12 length"/>
					<Text TextId="t-frame-12-data" Value="Frame 12 data"/>
					<Text TextId="t-frame-13-identifier" Value="Frame 13 identifier"/>
					<Text TextId="t-frame-13-dlc-and-flags" Value="Frame 13 DLC and flags"/>
					<Text TextId="t-frame-13-length" Value="Frame 13 length"/>
					<Text TextId="t-frame-13-data" Value="Frame 13 data"/>
					<Text TextId="t-frame-14-identifier" Value="Frame 14 identifier"/>
					<Text TextId="t-frame-14-dlc-and-flags" Value="Frame 14 DLC and flags"/>
					<Text TextId="t-frame-14-length" Value="Frame 14 length"/>
					<Text TextId="t-frame-14-data" Value="Frame 14 data"/>
					<Text TextId="t-frame-15-identifier" Value="Frame 15 identifier"/>
					<Text TextId="t-frame-15-dlc-and-flags" Value="Frame 15 DLC and flags"/>
					<Text TextId="t-frame-15-length" Value="Frame 15 length"/>
					<Text TextId="t-frame-15-data" Value="Frame 15 data"/>
					<Text TextId="t-frame-16-identifier" Value="Frame 16 identifier"/>
					<Text TextId="t-frame-16-dlc-and-flags" Value="Frame 16 DLC and flags"/>
					<Text TextId="t-frame-16-length" Value="Frame 16 length"/>
					<Text TextId="t-frame-16-data" Value="Frame 16 data"/>
					<Text TextId="t-frame-17-identifier" Value="Frame 17 identifier"/>
					<Text TextId="t-frame-17-dlc-and-flags" Value="Frame 17 DLC and flags"/>
					<Text TextId="t-frame-17-length" Value="Frame 17 length"/>
					<Text TextId="t-frame-17-data" Value="Frame 17 data"/>
					<Text TextId="t-frame-18-identifier" Value="Frame 18 identifier"/>
					<Text TextId="t-frame-18-dlc-and-flags" Value="Frame 18 DLC and flags"/>
					<Text TextId="t-frame-18-length" Value="Frame 18 length"/>
					<Text TextId="t-frame-18-data" Value="Frame 18 data"/>
					<Text TextId="t-frame-19-identifier" Value="Frame 19 identifier"/>
					<Text TextId="t-frame-19-dlc-and-flags" Value="Frame 19 DLC and flags"/>
					<Text TextId="t-frame-19-length" Value="Frame 19 length"/>
					<Text TextId="t-frame-19-data" Value="Frame 19 data"/>
					<Text TextId="t-frame-20-identifier" Value="Frame 20 identifier"/>
					<Text TextId="t-frame-20-dlc-and-flags" Value="Frame 20 DLC and flags"/>
					<Text TextId="t-frame-20-length" Value="Frame 20 length"/>
					<Text TextId="t-frame-20-data" Value="Frame 20 data"/>
					<Text TextId="t-frame-21-identifier" Value="Frame 21 identifier"/>
					<Text TextId="t-frame-21-dlc-and-flags" Value="Frame 21 DLC and flags"/>
					<Text TextId="t-frame-21-length" Value="Frame 21 length"/>
					<Text TextId="t-frame-21-data" Value="Frame 21 data"/>
					<Text TextId="t-frame-22-identifier" Value="Frame 22 identifier"/>
					<Text TextId="t-frame-22-dlc-and-flags" Value="Frame 22 DLC and flags"/>
					<Text TextId="t-frame-22-length" Value="Frame 22 length"/>
					<Text TextId="t-frame-22-data" Value="Frame 22 data"/>
					<Text TextId="t-frame-23-identifier" Value="Frame 23 identifier"/>
					<Text TextId="t-frame-23-dlc-and-flags" Value="Frame 23 DLC and flags"/>
					<Text TextId="t-frame-23-length" Value="Frame 23 length"/>
					<Text TextId="t-frame-23-data" Value="Frame 23 data"/>
					<Text TextId="t-frame-24-identifier" Value="Frame 24 identifier"/>
					<Text TextId="t-frame-24-dlc-and-flags" Value="Frame 24 DLC and flags"/>
					<Text TextId="t-frame-24-length" Value="Frame 24 length"/>
					<Text TextId="t-frame-24-data" Value="Frame 24 data"/>
					<Text TextId="t-frame-25-identifier" Value="Frame 25 identifier"/>
					<Text TextId="t-frame-25-dlc-and-flags" Value="Frame 25 DLC and flags"/>
					<Text TextId="t-frame-25-length" Value="Frame 25 length"/>
					<Text TextId="t-frame-25-data" Value="Frame 25 data"/>
					<Text TextId="t-frame-26-identifier" Value="Frame 26 identifier"/>
					<Text TextId="t-frame-26-dlc-and-flags" Value="Frame 26 DLC and flags"/>
					<Text TextId="t-frame-26-length" Value="Frame 26 length"/>
					<Text TextId="t-frame-26-data" Value="Frame 26 data"/>
					<Text TextId="t-frame-27-identifier" Value="Frame 27 identifier"/>
					<Text TextId="t-frame-27-dlc-and-flags" Value="Frame 27 DLC and flags"/>
					<Text TextId="t-frame-27-length" Value="Frame 27 length"/>
					<Text TextId="t-frame-27-data" Value="Frame 27 data"/>
					<Text TextId="t-frame-28-identifier" Value="Frame 28 identifier"/>
					<Text TextId="t-frame-28-dlc-and-flags" Value="Frame 28 DLC and flags"/>
					<Text TextId="t-frame-28-length" Value="Frame 28 length"/>
					<Text TextId="t-frame-28-data" Value="Frame 28 data"/>
					<Text TextId="t-frame-29-identifier" Value="Frame 29 identifier"/>
					<Text TextId="t-frame-29-dlc-and-flags" Value="Frame 29 DLC and flags"/>
					<Text TextId="t-frame-29-length" Value="Frame 29 length"/>
					<Text TextId="t-frame-29-data" Value="Frame 29 data"/>
					<Text TextId="t-frame-30-identifier" Value="Frame 30 identifier"/>
					<Text TextId="t-frame-30-dlc-and-flags" Value="Frame 30 DLC and flags"/>
					<Text TextId="t-frame-30-length" Value="Frame 30 length"/>
					<Text TextId="t-frame-30-data" Value="Frame 30 data"/>
					<Text TextId="t-frame-31-identifier" Value="Frame 31 identifier"/>
					<Text TextId="t-frame-31-dlc-and-flags" Value="Frame 31 DLC and flags"/>
					<Text TextId="t-frame-31-length" Value="Frame 31 length"/>
					<Text TextId="t-frame-31-data" Value="Frame 31 data"/>
					<Text TextId="t-frame-32-identifier" Value="Frame 32 identifier"/>
					<Text TextId="t-frame-32-dlc-and-flags" Value="Frame 32 DLC and flags"/>
					<Text TextId="t-frame-32-length" Value="Frame 32 length"/>
					<Text TextId="t-frame-32-data" Value="Frame 32 data"/>
					<Text TextId="t-frame-33-identifier" Value="Frame 33 identifier"/>
					<Text TextId="t-frame-33-dlc-and-flags" Value="Frame 33 DLC and flags"/>
					<Text TextId="t-frame-33-length" Value="Frame 33 length"/>
					<Text TextId="t-frame-33-data" Value="Frame 33 data"/>
					<Text TextId="t-frame-34-identifier" Value="Frame 34 identifier"/>
					<Text TextId="t-frame-34-dlc-and-flags" Value="Frame 34 DLC and flags"/>
					<Text TextId="t-frame-34-length" Value="Frame 34 length"/>
					<Text TextId="t-frame-34-data" Value="Frame 34 data"/>
					<Text TextId="t-frame-35-identifier" Value="Frame 35 identifier"/>
					<Text TextId="t-frame-35-dlc-and-flags" Value="Frame 35 DLC and flags"/>
					<Text TextId="t-frame-35-length" Value="Frame 35 length"/>
					<Text TextId="t-frame-35-data" Value="Frame 35 data"/>
					<Text TextId="t-frame-36-identifier" Value="Frame 36 identifier"/>
					<Text TextId="t-frame-36-dlc-and-flags" Value="Frame 36 DLC and flags"/>
					<Text TextId="t-frame-36-length" Value="Frame 36 length"/>
					<Text TextId="t-frame-36-data" Value="Frame 36 data"/>
					<Text TextId="t-frame-37-identifier" Value="Frame 37 identifier"/>
					<Text TextId="t-frame-37-dlc-and-flags" Value="Frame 37 DLC and flags"/>
					<Text TextId="t-frame-37-length" Value="Frame 37 length"/>
					<Text TextId="t-frame-37-data" Value="Frame 37 data"/>
					<Text TextId="t-frame-38-identifier" Value="Frame 38 identifier"/>
					<Text TextId="t-frame-38-dlc-and-flags" Value="Frame 38 DLC and flags"/>
					<Text TextId="t-frame-38-length" Value="Frame 38 length"/>
					<Text TextId="t-frame-38-data" Value="Frame 38 data"/>
					<Text TextId="t-frame-39-identifier" Value="Frame 39 identifier"/>
					<Text TextId="t-frame-39-dlc-and-flags" Value="Frame 39 DLC and flags"/>
					<Text TextId="t-frame-39-length" Value="Frame 39 length"/>
					<Text TextId="t-frame-39-data" Value="Frame 39 data"/>
					<Text TextId="t-frame-40-identifier" Value="Frame 40 identifier"/>
					<Text TextId="t-frame-40-dlc-and-flags" Value="Frame 40 DLC and flags"/>
					<Text TextId="t-frame-40-length" Value="Frame 40 length"/>
					<Text TextId="t-frame-40-data" Value="Frame 40 data"/>
					<Text TextId="t-frame-41-identifier" Value="Frame 41 identifier"/>
					<Text TextId="t-frame-41-dlc-and-flags" Value="Frame 41 DLC and flags"/>
					<Text TextId="t-frame-41-length" Value="Frame 41 length"/>
					<Text TextId="t-frame-41-data" Value="Frame 41 data"/>
					<Text TextId="t-frame-42-identifier" Value="Frame 42 identifier"/>
					<Text TextId="t-frame-42-dlc-and-flags" Value="Frame 42 DLC and flags"/>
					<Text TextId="t-frame-42-length" Value="Frame 42 length"/>
					<Text TextId="t-frame-42-data" Value="Frame 42 data"/>
					<Text TextId="t-frame-43-identifier" Value="Frame 43 identifier"/>
					<Text TextId="t-frame-43-dlc-and-flags" Value="Frame 43 DLC and flags"/>
					<Text TextId="t-frame-43-length" Value="Frame 43 length"/>
					<Text TextId="t-frame-43-data" Value="Frame 43 data"/>
					<Text TextId="t-frame-44-identifier" Value="Frame 44 identifier"/>
					<Text TextId="t-frame-44-dlc-and-flags" Value="Frame 44 DLC and flags"/>
					<Text TextId="t-frame-44-length" Value="Frame 44 length"/>
					<Text TextId="t-frame-44-data" Value="Frame 44 data"/>
					<Text TextId="t-frame-45-identifier" Value="Frame 45 identifier"/>
					<Text TextId="t-frame-45-dlc-and-flags" Value="Frame 45 DLC and flags"/>
					<Text TextId="t-frame-45-length" Value="Frame 45 length"/>
					<Text TextId="t-frame-45-data" Value="Frame 45 data"/>
					<Text TextId="t-frame-46-identifier" Value="Frame 46 identifier"/>
					<Text TextId="t-frame-46-dlc-and-flags" Value="Frame 46 DLC and flags"/>
					<Text TextId="t-frame-46-length" Value="Frame 46 length"/>
					<Text TextId="t-frame-46-data" Value="Frame 46 data"/>
					<Text TextId="t-frame-47-identifier" Value="Frame 47 identifier"/>
					<Text TextId="t-frame-47-dlc-and-flags" Value="Frame 47 DLC and flags"/>
					<Text TextId="t-frame-47-length" Value="Frame 47 length"/>
					<Text TextId="t-frame-47-data" Value="Frame 47 data"/>
					<Text TextId="t-frame-48-identifier" Value="Frame 48 identifier"/>
					<Text TextId="t-frame-48-dlc-and-flags" Value="Frame 48 DLC and flags"/>
					<Text TextId="t-frame-48-length" Value="Frame 48 length"/>
					<Text TextId="t-frame-48-data" Value="Frame 48 data"/>
					<Text TextId="t-frame-49-identifier" Value="Frame 49 identifier"/>
					<Text TextId="t-frame-49-dlc-and-flags" Value="Frame 49 DLC and flags"/>
					<Text TextId="t-frame-49-length" Value="Frame 49 length"/>
					<Text TextId="t-frame-49-data" Value="Frame 49 data"/>
					<Text TextId="t-frame-50-identifier" Value="Frame 50 identifier"/>
					<Text TextId="t-frame-50-dlc-and-flags" Value="Frame 50 DLC and flags"/>
					<Text TextId="t-frame-50-length" Value="Frame 50 length"/>
					<Text TextId="t-frame-50-data" Value="Frame 50 data"/>
					<Text TextId="t-rx-fifo-100-frames" Value="RX-FIFO, 100 frames"/>
					<Text TextId="t-frame-51-identifier" Value="Frame 51 identifier"/>
					<Text TextId="t-frame-51-dlc-and-flags" Value="Frame 51 DLC and flags"/>
					<Text TextId="t-frame-51-length" Value="Frame 51 length"/>
					<Text TextId="t-frame-51-data" Value="Frame 51 data"/>
					<Text TextId="t-frame-52-identifier" Value="Frame 52 identifier"/>
					<Text TextId="t-frame-52-dlc-and-flags" Value="Frame 52 DLC and flags"/>
					<Text TextId="t-frame-52-length" Value="Frame 52 length"/>
					<Text TextId="t-frame-52-data" Value="Frame 52 data"/>
					<Text TextId="t-frame-53-identifier" Value="Frame 53 identifier"/>
					<Text TextId="t-frame-53-dlc-and-flags" Value="Frame 53 DLC and flags"/>
					<Text TextId="t-frame-53-length" Value="Frame 53 length"/>
					<Text TextId="t-frame-53-data" Value="Frame 53 data"/>
					<Text TextId="t-frame-54-identifier" Value="Frame 54 identifier"/>
					<Text TextId="t-frame-54-dlc-and-flags" Value="Frame 54 DLC and flags"/>
					<Text TextId="t-frame-54-length" Value="Frame 54 length"/>
					<Text TextId="t-frame-54-data" Value="Frame 54 data"/>
					<Text TextId="t-frame-55-identifier" Value="Frame 55 identifier"/>
					<Text TextId="t-frame-55-dlc-and-flags" Value="Frame 55 DLC and flags"/>
					<Text TextId="t-frame-55-length" Value="Frame 55 length"/>
					<Text TextId="t-frame-55-data" Value="Frame 55 data"/>
					<Text TextId="t-frame-56-identifier" Value="Frame 56 identifier"/>
					<Text TextId="t-frame-56-dlc-and-flags" Value="Frame 56 DLC and flags"/>
					<Text TextId="t-frame-56-length" Value="Frame 56 length"/>
					<Text TextId="t-frame-56-data" Value="Frame 56 data"/>
					<Text TextId="t-frame-57-identifier" Value="Frame 57 identifier"/>
					<Text TextId="t-frame-57-dlc-and-flags" Value="Frame 57 DLC and flags"/>
					<Text TextId="t-frame-57-length" Value="Frame 57 length"/>
					<Text TextId="t-frame-57-data" Value="Frame 57 data"/>
					<Text TextId="t-frame-58-identifier" Value="Frame 58 identifier"/>
					<Text TextId="t-frame-58-dlc-and-flags" Value="Frame 58 DLC and flags"/>
					<Text TextId="t-frame-58-length" Value="Frame 58 length"/>
					<Text TextId="t-frame-58-data" Value="Frame 58 data"/>
					<Text TextId="t-frame-59-identifier" Value="Frame 59 identifier"/>
					<Text TextId="t-frame-59-dlc-and-flags" Value="Frame 59 DLC and flags"/>
					<Text TextId="t-frame-59-length" Value="Frame 59 length"/>
					<Text TextId="t-frame-59-data" Value="Frame 59 data"/>
					<Text TextId="t-frame-60-identifier" Value="Frame 60 identifier"/>
					<Text TextId="t-frame-60-dlc-and-flags" Value="Frame 60 DLC and flags"/>
					<Text TextId="t-frame-60-length" Value="Frame 60 length"/>
					<Text TextId="t-frame-60-data" Value="Frame 60 data"/>
					<Text TextId="t-frame-61-identifier" Value="Frame 61 identifier"/>
					<Text TextId="t-frame-61-dlc-and-flags" Value="Frame 61 DLC and flags"/>
					<Text TextId="t-frame-61-length" Value="Frame 61 length"/>
					<Text TextId="t-frame-61-data" Value="Frame 61 data"/>
					<Text TextId="t-frame-62-identifier" Value="Frame 62 identifier"/>
					<Text TextId="t-frame-62-dlc-and-flags" Value="Frame 62 DLC and flags"/>
					<Text TextId="t-frame-62-length" Value="Frame 62 length"/>
					<Text TextId="t-frame-62-data" Value="Frame 62 data"/>
					<Text TextId="t-frame-63-identifier" Value="Frame 63 identifier"/>
					<Text TextId="t-frame-63-dlc-and-flags" Value="Frame 63 DLC and flags"/>
					<Text TextId="t-frame-63-length" Value="Frame 63 length"/>
					<Text TextId="t-frame-63-data" Value="Frame 63 data"/>
					<Text TextId="t-frame-64-identifier" Value="Frame 64 identifier"/>
					<Text TextId="t-frame-64-dlc-and-flags" Value="Frame 64 DLC and flags"/>
					<Text TextId="t-frame-64-length" Value="Frame 64 length"/>
					<Text TextId="t-frame-64-data" Value="Frame 64 data"/>
					<Text TextId="t-frame-65-identifier" Value="Frame 65 identifier"/>
					<Text TextId="t-frame-65-dlc-and-flags" Value="Frame 65 DLC and flags"/>
					<Text TextId="t-frame-65-length" Value="Frame 65 length"/>
					<Text TextId="t-frame-65-data" Value="Frame 65 data"/>
					<Text TextId="t-frame-66-identifier" Value="Frame 66 identifier"/>
					<Text TextId="t-frame-66-dlc-and-flags" Value="Frame 66 DLC and flags"/>
					<Text TextId="t-frame-66-length" Value="Frame 66 length"/>
					<Text TextId="t-frame-66-data" Value="Frame 66 data"/>
					<Text TextId="t-frame-67-identifier" Value="Frame 67 identifier"/>
					<Text TextId="t-frame-67-dlc-and-flags" Value="Frame 67 DLC and flags"/>
					<Text TextId="t-frame-67-length" Value="Frame 67 length"/>
					<Text TextId="t-frame-67-data" Value="Frame 67 data"/>
					<Text TextId="t-frame-68-identifier" Value="Frame 68 identifier"/>
					<Text TextId="t-frame-68-dlc-and-flags" Value="Frame 68 DLC and flags"/>
					<Text TextId="t-frame-68-length" Value="Frame 68 length"/>
					<Text TextId="t-frame-68-data" Value="Frame 68 data"/>
					<Text TextId="t-frame-69-identifier" Value="Frame 69 identifier"/>
					<Text TextId="t-frame-69-dlc-and-flags" Value="Frame 69 DLC and flags"/>
					<Text TextId="t-frame-69-length" Value="Frame 69 length"/>
					<Text TextId="t-frame-69-data" Value="Frame 69 data"/>
					<Text TextId="t-frame-70-identifier" Value="Frame 70 identifier"/>
					<Text TextId="t-frame-70-dlc-and-flags" Value="Frame 70 DLC and flags"/>
					<Text TextId="t-frame-70-length" Value="Frame 70 length"/>
					<Text TextId="t-frame-70-data" Value="Frame 70 data"/>
					<Text TextId="t-frame-71-identifier" Value="Frame 71 identifier"/>
					<Text TextId="t-frame-71-dlc-and-flags" Value="Frame 71 DLC and flags"/>
					<Text TextId="t-frame-71-length" Value="Frame 71 length"/>
					<Text TextId="t-frame-71-data" Value="Frame 71 data"/>
					<Text TextId="t-frame-72-identifier" Value="Frame 72 identifier"/>
					<Text TextId="t-frame-72-dlc-and-flags" Value="Frame 72 DLC and flags"/>
					<Text TextId="t-frame-72-length" Value="Frame 72 length"/>
					<Text TextId="t-frame-72-data" Value="Frame 72 data"/>
					<Text TextId="t-frame-73-identifier" Value="Frame 73 identifier"/>
					<Text TextId="t-frame-73-dlc-and-flags" Value="Frame 73 DLC and flags"/>
					<Text TextId="t-frame-73-length" Value="Frame 73 length"/>
					<Text TextId="t-frame-73-data" Value="Frame 73 data"/>
					<Text TextId="t-frame-74-identifier" Value="Frame 74 identifier"/>
					<Text TextId="t-frame-74-dlc-and-flags" Value="Frame 74 DLC and flags"/>
					<Text TextId="t-frame-74-length" Value="Frame 74 length"/>
					<Text TextId="t-frame-74-data" Value="Frame 74 data"/>
					<Text TextId="t-frame-75-identifier" Value="Frame 75 identifier"/>
					<Text TextId="t-frame-75-dlc-and-flags" Value="Frame 75 DLC and flags"/>
					<Text TextId="t-frame-75-length" Value="Frame 75 length"/>
					<Text TextId="t-frame-75-data" Value="Frame 75 data"/>
					<Text TextId="t-frame-76-identifier" Value="Frame 76 identifier"/>
					<Text TextId="t-frame-76-dlc-and-flags" Value="Frame 76 DLC and flags"/>
					<Text TextId="t-frame-76-length" Value="Frame 76 length"/>
					<Text TextId="t-frame-76-data" Value="Frame 76 data"/>
					<Text TextId="t-frame-77-identifier" Value="Frame 77 identifier"/>
					<Text TextId="t-frame-77-dlc-and-flags" Value="Frame 77 DLC and flags"/>
					<Text TextId="t-frame-77-length" Value="Frame 77 length"/>
					<Text TextId="t-frame-77-data" Value="Frame 77 data"/>
					<Text TextId="t-frame-78-identifier" Value="Frame 78 identifier"/>
					<Text TextId="t-frame-78-dlc-and-flags" Value="Frame 78 DLC and flags"/>
					<Text TextId="t-frame-78-length" Value="Frame 78 length"/>
					<Text TextId="t-frame-78-data" Value="Frame 78 data"/>
					<Text TextId="t-frame-79-identifier" Value="Frame 79 identifier"/>
					<Text TextId="t-frame-79-dlc-and-flags" Value="Frame 79 DLC and flags"/>
					<Text TextId="t-frame-79-length" Value="Frame 79 length"/>
					<Text TextId="t-frame-79-data" Value="Frame 79 data"/>
					<Text TextId="t-frame-80-identifier" Value="Frame 80 identifier"/>
					<Text TextId="t-frame-80-dlc-and-flags" Value="Frame 80 DLC and flags"/>
					<Text TextId="t-frame-80-length" Value="Frame 80 length"/>
					<Text TextId="t-frame-80-data" Value="Frame 80 data"/>
					<Text TextId="t-frame-81-identifier" Value="Frame 81 identifier"/>
					<Text TextId="t-frame-81-dlc-and-flags" Value="Frame 81 DLC and flags"/>
					<Text TextId="t-frame-81-length" Value="Frame 81 length"/>
					<Text TextId="t-frame-81-data" Value="Frame 81 data"/>
					<Text TextId="t-frame-82-identifier" Value="Frame 82 identifier"/>
					<Text TextId="t-frame-82-dlc-and-flags" Value="Frame 82 DLC and flags"/>
					<Text TextId="t-frame-82-length" Value="Frame 82 length"/>
					<Text TextId="t-frame-82-data" Value="Frame 82 data"/>
					<Text TextId="t-frame-83-identifier" Value="Frame 83 identifier"/>
					<Text TextId="t-frame-83-dlc-and-flags" Value="Frame 83 DLC and flags"/>
					<Text TextId="t-frame-83-length" Value="Frame 83 length"/>
					<Text TextId="t-frame-83-data" Value="Frame 83 data"/>
					<Text TextId="t-frame-84-identifier" Value="Frame 84 identifier"/>
					<Text TextId="t-frame-84-dlc-and-flags" Value="Frame 84 DLC and flags"/>
					<Text TextId="t-frame-84-length" Value="Frame 84 length"/>
					<Text TextId="t-frame-84-data" Value="Frame 84 data"/>
					<Text TextId="t-frame-85-identifier" Value="Frame 85 identifier"/>
					<Text TextId="t-frame-85-dlc-and-flags" Value="Frame 85 DLC and flags"/>
					<Text TextId="t-frame-85-length" Value="Frame 85 length"/>
					<Text TextId="t-frame-85-data" Value="Frame 85 data"/>
					<Text TextId="t-frame-86-identifier" Value="Frame 86 identifier"/>
					<Text TextId="t-frame-86-dlc-and-flags" Value="Frame 86 DLC and flags"/>
					<Text TextId="t-frame-86-length" Value="Frame 86 length"/>
					<Text TextId="t-frame-86-data" Value="Frame 86 data"/>
					<Text TextId="t-frame-87-identifier" Value="Frame 87 identifier"/>
					<Text TextId="t-frame-87-dlc-and-flags" Value="Frame 87 DLC and flags"/>
					<Text TextId="t-frame-87-length" Value="Frame 87 length"/>
					<Text TextId="t-frame-87-data" Value="Frame 87 data"/>
					<Text TextId="t-frame-88-identifier" Value="Frame 88 identifier"/>
					<Text TextId="t-frame-88-dlc-and-flags" Value="Frame 88 DLC and flags"/>
					<Text TextId="t-frame-88-length" Value="Frame 88 length"/>
					<Text TextId="t-frame-88-data" Value="Frame 88 data"/>
					<Text TextId="t-frame-89-identifier" Value="Frame 89 identifier"/>
					<Text TextId="t-frame-89-dlc-and-flags" Value="Frame 89 DLC and flags"/>
					<Text TextId="t-frame-89-length" Value="Frame 89 length"/>
					<Text TextId="t-frame-89-data" Value="Frame 89 data"/>
					<Text TextId="t-frame-90-identifier" Value="Frame 90 identifier"/>
					<Text TextId="t-frame-90-dlc-and-flags" Value="Frame 90 DLC and flags"/>
					<Text TextId="t-frame-90-length" Value="Frame 90 length"/>
					<Text TextId="t-frame-90-data" Value="Frame 90 data"/>
					<Text TextId="t-frame-91-identifier" Value="Frame 91 identifier"/>
					<Text TextId="t-frame-91-dlc-and-flags" Value="Frame 91 DLC and flags"/>
					<Text TextId="t-frame-91-length" Value="Frame 91 length"/>
					<Text TextId="t-frame-91-data" Value="Frame 91 data"/>
					<Text TextId="t-frame-92-identifier" Value="Frame 92 identifier"/>
					<Text TextId="t-frame-92-dlc-and-flags" Value="Frame 92 DLC and flags"/>
					<Text TextId="t-frame-92-length" Value="Frame 92 length"/>
					<Text TextId="t-frame-92-data" Value="Frame 92 data"/>
					<Text TextId="t-frame-93-identifier" Value="Frame 93 identifier"/>
					<Text TextId="t-frame-93-dlc-and-flags" Value="Frame 93 DLC and flags"/>
					<Text TextId="t-frame-93-length" Value="Frame 93 length"/>
					<Text TextId="t-frame-93-data" Value="Frame 93 data"/>
					<Text TextId="t-frame-94-identifier" Value="Frame 94 identifier"/>
					<Text TextId="t-frame-94-dlc-and-flags" Value="Frame 94 DLC and flags"/>
					<Text TextId="t-frame-94-length" Value="Frame 94 length"/>
					<Text TextId="t-frame-94-data" Value="Frame 94 data"/>
					<Text TextId="t-frame-95-identifier" Value="Frame 95 identifier"/>
					<Text TextId="t-frame-95-dlc-and-flags" Value="Frame 95 DLC and flags"/>
					<Text TextId="t-frame-95-length" Value="Frame 95 length"/>
					<Text TextId="t-frame-95-data" Value="Frame 95 data"/>
					<Text TextId="t-frame-96-identifier" Value="Frame 96 identifier"/>
					<Text TextId="t-frame-96-dlc-and-flags" Value="Frame 96 DLC and flags"/>
					<Text TextId="t-frame-96-length" Value="Frame 96 length"/>
					<Text TextId="t-frame-96-data" Value="Frame 96 data"/>
					<Text TextId="t-frame-97-identifier" Value="Frame 97 identifier"/>
					<Text TextId="t-frame-97-dlc-and-flags" Value="Frame 97 DLC and flags"/>
					<Text TextId="t-frame-97-length" Value="Frame 97 length"/>
					<Text TextId="t-frame-97-data" Value="Frame 97 data"/>
					<Text TextId="t-frame-98-identifier" Value="Frame 98 identifier"/>
					<Text TextId="t-frame-98-dlc-and-flags" Value="Frame 98 DLC and flags"/>
					<Text TextId="t-frame-98-length" Value="Frame 98 length"/>
					<Text TextId="t-frame-98-data" Value="Frame 98 data"/>
					<Text TextId="t-frame-99-identifier" Value="Frame 99 identifier"/>
					<Text TextId="t-frame-99-dlc-and-flags" Value="Frame 99 DLC and flags"/>
					<Text TextId="t-frame-99-length" Value="Frame 99 length"/>
					<Text TextId="t-frame-99-data" Value="Frame 99 data"/>
					<Text TextId="t-frame-100-identifier" Value="Frame 100 identifier"/>
					<Text TextId="t-frame-100-dlc-and-flags" Value="Frame 100 DLC and flags"/>
					<Text TextId="t-frame-100-length" Value="Frame 100 length"/>
					<Text TextId="t-frame-100-data" Value="Frame 100 data"/>
					<Text TextId="t-rx-fifo-1-frame-fd" Value="RX-FIFO, 1 frame (FD)"/>
					<Text TextId="t-rx-fifo-5-frames-fd" Value="RX-FIFO, 5 frames (FD)"/>
					<Text TextId="t-rx-fifo-10-frames-fd" Value="RX-FIFO, 10 frames (FD)"/>
					<Text TextId="t-rx-fifo-20-frames-fd" Value="RX-FIFO, 20 frames (FD)"/>
					<Text TextId="t-tx-fifo-1-frame" Value="TX-FIFO, 1 frame"/>
					<Text TextId="t-sends-frames-of-any-identifier-in" Value="Sends frames of any identifier, in order. Each step of the Out-Counter queues the next ones, and 255 empties the queue. Only one TX-FIFO can be used."/>
					<Text TextId="t-frames-to-send" Value="Frames to send"/>
					<Text TextId="t-tx-fifo-5-frames" Value="TX-FIFO, 5 frames"/>
					<Text TextId="t-tx-fifo-10-frames" Value="TX-FIFO, 10 frames"/>
					<Text TextId="t-tx-fifo-50-frames" Value="TX-FIFO, 50 frames"/>
					<Text TextId="t-tx-fifo-100-frames" Value="TX-FIFO, 100 frames"/>
					<Text TextId="t-tx-fifo-1-frame-fd" Value="TX-FIFO, 1 frame (FD)"/>
					<Text TextId="t-tx-fifo-5-frames-fd" Value="TX-FIFO, 5 frames (FD)"/>
					<Text TextId="t-tx-fifo-10-frames-fd" Value="TX-FIFO, 10 frames (FD)"/>
					<Text TextId="t-tx-fifo-20-frames-fd" Value="TX-FIFO, 20 frames (FD)"/>
					<Text TextId="t-communication-window-input" Value="Communication window, input"/>
					<Text TextId="t-sends-and-receives-one-classic-frame" Value="Sends and receives one classic frame per step of the counter. It needs both halves, each once. New programs should use the FIFOs."/>
					<Text TextId="t-identifier-bits-15-to-0" Value="Identifier, bits 15 to 0"/>
					<Text TextId="t-identifier-bits-31-to-16" Value="Identifier, bits 31 to 16"/>
					<Text TextId="t-number-of-data-bytes" Value="Number of data bytes"/>
					<Text TextId="t-4-if-a-frame-was-received" Value="4 if a frame was received"/>
					<Text TextId="t-communication-window-output" Value="Communication window, output"/>
					<Text TextId="t-subcommand" Value="Subcommand"/>
					<Text TextId="t-command" Value="Command"/>
					<Text TextId="t-bus-status" Value="Bus status"/>
					<Text TextId="t-the-state-of-the-can-bus" Value="The state of the CAN bus: 0 OK, 64 warning, 128 error passive, 192 bus off or no interface."/>
					<Text TextId="t-bus-state" Value="Bus state"/>
					<Text TextId="t-bus-load" Value="Bus load"/>
					<Text TextId="t-the-share-of-time-in-which" Value="The share of time in which the CAN bus carries frames."/>
					<Text TextId="t-bus-load.2" Value="Bus load [%]"/>
					<Text TextId="t-update-interval-ms" Value="Update interval [ms]"/>
					<Text TextId="t-alarm-threshold" Value="Alarm threshold [%]"/>
					<Text TextId="t-rx-counter" Value="RX counter"/>
					<Text TextId="t-counts-the-frames-that-other-nodes" Value="Counts the frames that other nodes have sent."/>
					<Text TextId="t-frames-received" Value="Frames received"/>
					<Text TextId="t-tx-counter" Value="TX counter"/>
					<Text TextId="t-counts-the-gateway-s-frames-that" Value="Counts the gateway&apos;s frames that have been on the bus."/>
					<Text TextId="t-frames-sent" Value="Frames sent"/>
					<Text TextId="t-this-kind-of-module-is-plugged" Value="This kind of module is plugged twice"/>
					<Text TextId="t-keep-one-rx-fifo-one-tx" Value="Keep one RX-FIFO, one TX-FIFO, one of each window half and one of each bus statistic."/>
					<Text TextId="t-the-communication-window-lacks-its-other" Value="The communication window lacks its other half"/>
					<Text TextId="t-plug-both-the-input-and-the" Value="Plug both the input and the output module of the window."/>
					<Text TextId="t-this-module-needs-can-fd-which" Value="This module needs CAN FD, which is off"/>
					<Text TextId="t-turn-can-fd-on-in-the" Value="Turn CAN FD on in the parameters of slot 0."/>
					<Text TextId="t-the-data-bit-rate-is-below" Value="The data bit rate is below the CAN bit rate"/>
					<Text TextId="t-raise-the-data-bit-rate-in" Value="Raise the data bit rate in the parameters of slot 0."/>
					<Text TextId="t-an-identifier-or-a-length-is" Value="An identifier or a length is out of range"/>
					<Text TextId="t-add-536870912-to-a-29-bit" Value="Add 536870912 to a 29-bit identifier of an RX-FIFO. Use the FD module for a static frame of over 8 bytes."/>
					<Text TextId="t-slot-0-has-no-valid-parameters" Value="Slot 0 has no valid parameters, so the bit rate is not known"/>
					<Text TextId="t-use-the-gateway-of-the-current" Value="Use the gateway of the current GSDML file in slot 0, and check its parameters."/>
					<Text TextId="t-the-can-interface-cannot-be-set" Value="The CAN interface cannot be set as the parameters ask"/>
					<Text TextId="t-choose-a-bit-rate-and-a" Value="Choose a bit rate and a CAN FD setting that the interface supports, or set it up on the host and choose to leave it as it is."/>
					<Text TextId="t-frames-from-the-plc-could-not" Value="Frames from the PLC could not be sent"/>
					<Text TextId="t-check-the-can-cable-the-termination" Value="Check the CAN cable, the termination and the bit rate. Record 896 counts the frames."/>
					<Text TextId="t-received-can-frames-were-lost" Value="Received CAN frames were lost"/>
					<Text TextId="t-the-can-controller-or-the-host" Value="The CAN controller or the host was too slow, or a converter sent noise. Record 896 counts the losses."/>
					<Text TextId="t-no-can-frame-within-the-timeout" Value="No CAN frame within the timeout"/>
					<Text TextId="t-check-that-the-sending-node-runs" Value="Check that the sending node runs, and that the identifier is right."/>
					<Text TextId="t-it-must-be-the-same-on" Value="It must be the same on every node of the bus."/>
					<Text TextId="t-500-kbit-s" Value="500 kbit/s"/>
					<Text TextId="t-1-mbit-s" Value="1 Mbit/s"/>
					<Text TextId="t-800-kbit-s" Value="800 kbit/s"/>
					<Text TextId="t-666-6-kbit-s" Value="666.6 kbit/s"/>
					<Text TextId="t-333-3-kbit-s" Value="333.3 kbit/s"/>
					<Text TextId="t-250-kbit-s" Value="250 kbit/s"/>
					<Text TextId="t-166-6-kbit-s" Value="166.6 kbit/s"/>
					<Text TextId="t-125-kbit-s" Value="125 kbit/s"/>
					<Text TextId="t-100-kbit-s" Value="100 kbit/s"/>
					<Text TextId="t-83-3-kbit-s" Value="83.3 kbit/s"/>
					<Text TextId="t-66-6-kbit-s" Value="66.6 kbit/s"/>
					<Text TextId="t-50-kbit-s" Value="50 kbit/s"/>
					<Text TextId="t-33-3-kbit-s" Value="33.3 kbit/s"/>
					<Text TextId="t-20-kbit-s" Value="20 kbit/s"/>
					<Text TextId="t-12-5-kbit-s" Value="12.5 kbit/s"/>
					<Text TextId="t-10-kbit-s" Value="10 kbit/s"/>
					<Text TextId="t-leave-the-interface-as-it-is" Value="Leave the interface as it is"/>
					<Text TextId="t-the-time-that-one-tick-of" Value="The time that one tick of a timestamp stands for."/>
					<Text TextId="t-1-ms" Value="1 ms"/>
					<Text TextId="t-100-s" Value="100 µs"/>
					<Text TextId="t-10-s" Value="10 µs"/>
					<Text TextId="t-1-s" Value="1 µs"/>
					<Text TextId="t-the-bus-state-from-which-a" Value="The bus state from which a line break diagnosis stands."/>
					<Text TextId="t-error-passive" Value="Error passive"/>
					<Text TextId="t-warning" Value="Warning"/>
					<Text TextId="t-bus-off" Value="Bus off"/>
					<Text TextId="t-no-alarm" Value="No alarm"/>
					<Text TextId="t-turns-can-fd-on-every-module" Value="Turns CAN FD on. Every module that uses FD frames needs it."/>
					<Text TextId="t-the-bit-rate-in-the-data" Value="The bit rate in the data phase of FD frames. It must not be below the CAN bit rate."/>
					<Text TextId="t-same-as-the-bit-rate" Value="Same as the bit rate"/>
					<Text TextId="t-2-mbit-s" Value="2 Mbit/s"/>
					<Text TextId="t-2-5-mbit-s" Value="2.5 Mbit/s"/>
					<Text TextId="t-4-mbit-s" Value="4 Mbit/s"/>
					<Text TextId="t-5-mbit-s" Value="5 Mbit/s"/>
					<Text TextId="t-8-mbit-s" Value="8 Mbit/s"/>
					<Text TextId="t-in-decimal" Value="In decimal."/>
					<Text TextId="t-the-highest-bit-stands-for-data" Value="The highest bit stands for data byte 0. A run of ones and the byte after it are reversed together. 0 swaps nothing."/>
					<Text TextId="t-sends-a-remote-frame-whenever-the" Value="Sends a remote frame whenever the PLC goes to RUN. Not with CAN FD."/>
					<Text TextId="t-sends-a-remote-frame-at-this" Value="Sends a remote frame at this interval while the PLC is in RUN. 0 is off. Not with CAN FD."/>
					<Text TextId="t-also-receives-identifiers-that-differ-only" Value="Also receives identifiers that differ only where the mask has a 0."/>
					<Text TextId="t-the-bits-of-the-identifier-that" Value="The bits of the identifier that must match, in decimal."/>
					<Text TextId="t-receives-fd-frames-only-otherwise-it" Value="Receives FD frames only. Otherwise it receives classic frames only."/>
					<Text TextId="t-after-this-time-without-a-frame" Value="After this time without a frame the input turns bad and raises a diagnosis. 0 is off."/>
					<Text TextId="t-sends-the-frame-at-this-interval" Value="Sends the frame at this interval while the PLC is in RUN. 0 is off."/>
					<Text TextId="t-a-change-of-the-data-or" Value="A change of the data or of the counter sends no frame by itself."/>
					<Text TextId="t-sends-an-fd-frame-in-place" Value="Sends an FD frame in place of a classic one."/>
					<Text TextId="t-sends-the-data-phase-of-an" Value="Sends the data phase of an FD frame at the CAN bit rate."/>
					<Text TextId="t-the-data-length-code-plus-128" Value="The data length code, plus 128 for an FD frame, plus 16 for a remote frame or an FD frame without bit rate switch."/>
					<Text TextId="t-sends-the-frame-when-the-plc" Value="Sends the frame when the PLC goes to RUN."/>
					<Text TextId="t-sends-the-frame-when-the-plc.2" Value="Sends the frame when the PLC goes from RUN to STOP."/>
					<Text TextId="t-sends-the-frame-when-the-connection" Value="Sends the frame when the connection ends, for whatever reason."/>
					<Text TextId="t-raises-a-diagnosis-when-a-frame" Value="Raises a diagnosis when a frame is missed."/>
					<Text TextId="t-receives-every-frame-with-an-11" Value="Receives every frame with an 11-bit identifier."/>
					<Text TextId="t-receives-every-frame-with-a-29" Value="Receives every frame with a 29-bit identifier."/>
					<Text TextId="t-receives-frames-with-the-identifier-below" Value="Receives frames with the identifier below."/>
					<Text TextId="t-in-decimal-add-536870912-bit-29" Value="In decimal. Add 536870912 (bit 29) for a 29-bit identifier."/>
					<Text TextId="t-raises-a-diagnosis-while-frames-must" Value="Raises a diagnosis while frames must wait because the FIFO is full."/>
					<Text TextId="t-the-time-over-which-the-load" Value="The time over which the load is averaged."/>
					<Text TextId="t-a-higher-load-raises-a-diagnosis" Value="A higher load raises a diagnosis. 0 is off."/>
					<Text TextId="t-inputs-11-bit-identifier" Value="Inputs, 11-bit identifier"/>
					<Text TextId="t-data-only" Value="Data only"/>
					<Text TextId="t-inputs-29-bit-identifier" Value="Inputs, 29-bit identifier"/>
					<Text TextId="t-with-counter" Value="With counter"/>
					<Text TextId="t-with-timestamp" Value="With timestamp"/>
					<Text TextId="t-outputs-11-bit-identifier" Value="Outputs, 11-bit identifier"/>
					<Text TextId="t-sent-on-change" Value="Sent on change"/>
					<Text TextId="t-outputs-29-bit-identifier" Value="Outputs, 29-bit identifier"/>
					<Text TextId="t-sent-by-counter" Value="Sent by counter"/>
					<Text TextId="t-static-frames" Value="Static frames"/>
					<Text TextId="t-fifos" Value="FIFOs"/>
					<Text TextId="t-rx-fifo" Value="RX-FIFO"/>
					<Text TextId="t-tx-fifo" Value="TX-FIFO"/>
					<Text TextId="t-communication-window" Value="Communication window"/>
					<Text TextId="t-bus-statistics" Value="Bus statistics"/>
				</PrimaryLanguage>
			</ExternalTextList>
		</ApplicationProcess>
	</ProfileBody>
</ISO15745Profile>
